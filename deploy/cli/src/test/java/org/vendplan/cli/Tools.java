package org.vendplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Programs beside the JDK that some tests need. Without one they are skipped, except in CI. */
final class Tools {
  static final Path ROOT = Path.of(System.getProperty("vendplan.root"));

  private Tools() {}

  static Optional<Path> find(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static void need(String program) {
    need(find(program).isPresent(), program + " is not installed");
  }

  static void need(boolean present, String lack) {
    if (!present) {
      assertThat(System.getenv("VENDPLAN_SKIP_NOTHING")).as(lack).isNull();
      System.err.println("SKIPPED: some tests, because " + lack);
      Assumptions.abort(lack);
    }
  }

  /** Runs a command in the checkout's root. Both outputs come as one. */
  static Shell.Result run(Map<String, String> environment, String... command) throws Exception {
    Path output = Files.createTempFile("vendplan", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(ROOT.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(6, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
      return new Shell.Result(process.exitValue(), Files.readString(output), "");
    } finally {
      process.destroy();
      Files.delete(output);
    }
  }

  static String succeed(String... command) throws Exception {
    return succeed(Map.of(), command);
  }

  static String succeed(Map<String, String> environment, String... command) throws Exception {
    Shell.Result result = run(environment, command);
    assertThat(result.status()).as(result.out()).isZero();
    return result.out();
  }
}
