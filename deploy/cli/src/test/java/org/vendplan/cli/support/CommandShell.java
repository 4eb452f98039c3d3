package org.vendplan.cli.support;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/**
 * Runs the command as a user does: as a process in a working folder. Its home is that folder's
 * {@code home}, unless the environment names another.
 *
 * @param launcher what stands before the command's arguments
 */
public record CommandShell(Path folder, Map<String, String> environment, List<String> launcher) {
  /** Not the checkout's launcher script, which might start a build. */
  private static final List<String> BUILT_JARS =
      List.of(
          ExternalTools.jdkProgram("java"),
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Dvendplan.root=" + ExternalTools.ROOT,
          "-cp",
          "%1$s/vendplan-cli.jar:%1$s/lib/*"
              .formatted(ExternalTools.ROOT.resolve("deploy/cli/target")),
          "org.vendplan.cli.Vendplan");

  public CommandShell(Path folder) {
    this(folder, Map.of());
  }

  public CommandShell(Path folder, Map<String, String> environment) {
    this(folder, environment, BUILT_JARS);
  }

  /** Returns at once. The process writes to the folder's {@code stdout} and {@code stderr}. */
  public Process start(String arguments) throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of(arguments.split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("stdout").toFile())
            .redirectError(folder.resolve("stderr").toFile());
    builder.environment().put("VENDPLAN_HOME", folder.resolve("home").toString());
    builder.environment().putAll(environment);
    return builder.start();
  }

  public ProcessResult run(String arguments) throws IOException, InterruptedException {
    Process process = start(arguments);
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("vendplan " + arguments + " did not end");
    }
    return new ProcessResult(process.exitValue(), read("stdout"), read("stderr"));
  }

  public ProcessResult succeed(String arguments) throws IOException, InterruptedException {
    ProcessResult result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  public String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  public void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** A result file whose cells hold no commas, row by row. */
  public List<Map<String, String>> rows(String name) throws IOException {
    List<String[]> lines = read(name).lines().map(line -> line.split(",", -1)).toList();
    String[] header = lines.get(0);
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(toMap(i -> header[i], i -> cells[i])))
        .toList();
  }
}
