package org.vendplan.stack;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Builds the commands of child processes, and finds and stops processes. */
final class ChildProcesses {
  private static final long STOP_TIMEOUT_SECONDS = 30;

  /** These keep the heap near what is in use, since five JVMs share the machine. */
  private static final String JVM_OPTIONS =
      "-XX:+UseSerialGC -Xms64m -Xmn48m -XX:MetaspaceSize=256m -XX:MaxRAMPercentage=40"
          + " -Dfile.encoding=UTF-8 ";

  private ChildProcesses() {}

  /** The start of a command that runs this JDK. The caller adds to the list. */
  static List<String> javaCommand() {
    var command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    String options = JVM_OPTIONS + System.getenv().getOrDefault("VENDPLAN_JAVA_OPTIONS", "");
    command.addAll(List.of(options.split("\\s+")));
    return command;
  }

  static List<String> javaCommand(String classPath, Class<?> mainClass) {
    List<String> command = javaCommand();
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
    command.add("-Dorg.slf4j.simpleLogger.showDateTime=true");
    command.addAll(List.of("-cp", classPath, mainClass.getName()));
    return command;
  }

  /** This JVM's class path, made absolute because a child works in another folder. */
  static String classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(joining(File.pathSeparator));
  }

  /** Puts the command in its own session, out of reach of a terminal's Ctrl-C or hang-up. */
  static List<String> detached(List<String> command) {
    String script =
        "if command -v setsid >/dev/null; then exec setsid \"$@\"; else exec nohup \"$@\"; fi";
    return Stream.concat(Stream.of("/bin/sh", "-c", script, "sh"), command.stream()).toList();
  }

  /** Appends the command's output to the log, after setting aside one that is above 10 MB. */
  static ProcessBuilder logged(List<String> command, Path log) throws IOException {
    if (Files.exists(log) && Files.size(log) > 10_000_000) {
      Files.move(log, Path.of(log + ".old"), StandardCopyOption.REPLACE_EXISTING);
    }
    return new ProcessBuilder(command)
        .directory(requireNonNull(log.getParent()).toFile())
        .redirectInput(new File("/dev/null"))
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
  }

  /** The process whose id is on the file's first line, if both exist. */
  static Optional<ProcessHandle> fromPidFile(Path file) {
    try {
      return Files.readAllLines(file).stream()
          .findFirst()
          .filter(line -> line.matches("\\d{1,9}"))
          .flatMap(line -> ProcessHandle.of(Long.parseLong(line)));
    } catch (IOException noFile) {
      return Optional.empty();
    }
  }

  /** Asks the process to end, and kills it if it does not. */
  static void stop(ProcessHandle process) {
    process.destroy();
    if (!waitUntil(() -> !process.isAlive(), STOP_TIMEOUT_SECONDS)) {
      process.destroyForcibly();
    }
  }

  /** Returns false if the time ran out. */
  static boolean waitUntil(BooleanSupplier condition, long seconds) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      LockSupport.parkNanos(30_000_000);
    }
    return true;
  }
}
