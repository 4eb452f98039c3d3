package org.vendplan.cli.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs beside the JDK that some tests need. Without one they are skipped, except in CI. */
public final class ExternalTools {
  public static final Path ROOT = Path.of(System.getProperty("vendplan.root"));

  private ExternalTools() {}

  public static Optional<Path> find(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  /** The launcher of a package of the last build. Tests that run side by side make it once. */
  public static String packagedCommand() throws Exception {
    Path launcher = ROOT.resolve("target/vendplan/bin/vendplan");
    Path packed = ROOT.resolve("deploy/cli/target/packed");
    try (FileChannel lock =
        FileChannel.open(
            packed.resolveSibling("package.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      String build = System.getProperty("vendplan.build");
      if (!Files.exists(launcher)
          || !Files.exists(packed)
          || !Files.readString(packed).equals(build)) {
        succeed("deploy/package", "--no-build");
        Files.writeString(packed, String.valueOf(build));
      }
    }
    return launcher.toString();
  }

  public static String jdkProgram(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  public static void need(String program) {
    need(find(program).isPresent(), program + " is not installed");
  }

  public static void need(boolean present, String reasonToSkip) {
    if (!present) {
      assertThat(System.getenv("VENDPLAN_SKIP_NOTHING")).as(reasonToSkip).isNull();
      System.err.println("SKIPPED: some tests, because " + reasonToSkip);
      Assumptions.abort(reasonToSkip);
    }
  }

  /** Runs a command in the checkout's root. Its standard error is joined to its output. */
  public static ProcessResult run(Map<String, String> environment, String... command)
      throws Exception {
    Path output = Files.createTempFile("vendplan", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(ROOT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(12, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new ProcessResult(process.exitValue(), Files.readString(output), "");
    } finally {
      process.destroy();
      Files.delete(output);
    }
  }

  public static String succeed(String... command) throws Exception {
    return succeed(Map.of(), command);
  }

  public static String succeed(Map<String, String> environment, String... command)
      throws Exception {
    ProcessResult result = run(environment, command);
    assertThat(result.status()).as(result.out()).isZero();
    return result.out();
  }
}
