package org.vendplan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs the command as a user does, with a home and a working folder of its own. With a server, and
 * for {@code example} and {@code check}, it runs in this JVM, which saves two seconds each time.
 */
record Shell(Path folder, Map<String, String> environment, String server) {
  private static final Set<String> WITHOUT_SERVER = Set.of("example", "check");

  Shell(Path folder) {
    this(folder, Map.of());
  }

  Shell(Path folder, Map<String, String> environment) {
    this(folder, environment, null);
  }

  static Shell onSharedStack(Path folder) {
    return new Shell(folder, Map.of(), WholeStackIT.stack.url());
  }

  record Result(int status, String out, String err) {}

  Process start(String arguments) throws IOException {
    Path root = Path.of(System.getProperty("vendplan.root"));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Dvendplan.root=" + root,
                "-cp",
                root + "/deploy/cli/target/vendplan-cli.jar:" + root + "/deploy/cli/target/lib/*",
                Vendplan.class.getName()));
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

  Result run(String arguments) throws IOException, InterruptedException {
    if (WITHOUT_SERVER.contains(arguments.split(" ")[0])) {
      return runHere(arguments);
    }
    if (server != null) {
      return runHere(arguments + " --server " + server);
    }
    Process process = start(arguments);
    if (!process.waitFor(5, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("vendplan " + arguments + " did not end");
    }
    return new Result(process.exitValue(), read("stdout"), read("stderr"));
  }

  private Result runHere(String arguments) {
    PrintStream ownOut = System.out;
    PrintStream ownErr = System.err;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      int status = Vendplan.run(folder, arguments.split(" "));
      return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(ownOut);
      System.setErr(ownErr);
    }
  }

  Result succeed(String arguments) throws IOException, InterruptedException {
    Result result = run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  /** A result file whose cells hold no commas, row by row. */
  List<Map<String, String>> rows(String name) throws IOException {
    List<String[]> lines = read(name).lines().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(i -> lines.get(0)[i], i -> cells[i])))
        .toList();
  }
}
