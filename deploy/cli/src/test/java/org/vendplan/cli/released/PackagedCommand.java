package org.vendplan.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The built command behind its launcher, laid out as a package so that it never starts a build. */
final class PackagedCommand {
  private final Path folder;
  private final Path launcher;

  /** The command works in {@code folder}. */
  PackagedCommand(Path folder) throws IOException {
    this.folder = folder;
    Path root = Path.of(System.getProperty("vendplan.root"));
    Path bin = Files.createDirectories(folder.resolve("package/bin"));
    Path lib = Files.createDirectories(folder.resolve("package/lib/cli"));
    launcher = Files.copy(root.resolve("vendplan"), bin.resolve("vendplan"));
    Path target = root.resolve("deploy/cli/target");
    try (Stream<Path> libraries = Files.list(target.resolve("lib"))) {
      for (Path jar :
          Stream.concat(Stream.of(target.resolve("vendplan-cli.jar")), libraries).toList()) {
        Files.copy(jar, lib.resolve(jar.getFileName()));
      }
    }
  }

  /** Returns the standard output. */
  String succeed(String arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", launcher.toString()));
    command.addAll(List.of(arguments.split(" ")));
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("VENDPLAN_HOME", folder.resolve("unused-home").toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", arguments).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as("%s: %s", arguments, Files.readString(err)).isZero();
    return Files.readString(out);
  }
}
