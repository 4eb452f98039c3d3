package org.vendplan.stack;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts and ends child processes. */
final class ChildProcesses {
  private static final long PATIENCE_SECONDS = 30;

  private ChildProcesses() {}

  /** The start of a command that runs this JDK with a heap that stays near what is in use. */
  static List<String> java() {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xms64m",
                "-Xmn48m",
                "-XX:MetaspaceSize=256m",
                "-XX:MaxRAMPercentage=40",
                "-Dfile.encoding=UTF-8"));
    Pattern.compile("\\S+")
        .matcher(System.getenv().getOrDefault("VENDPLAN_JAVA_OPTIONS", ""))
        .results()
        .forEach(option -> command.add(option.group()));
    return command;
  }

  /** A command that runs one of this program's classes. */
  static List<String> java(Class<?> main, String... arguments) {
    List<String> command = java();
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
            "-Dorg.slf4j.simpleLogger.showDateTime=true",
            "-cp",
            classPath(),
            main.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Absolute, because a child works in another folder. */
  private static String classPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Puts the command in a session of its own, out of reach of a terminal's Ctrl-C or hang-up. */
  static List<String> detached(List<String> command) {
    String script =
        "if command -v setsid >/dev/null; then exec setsid \"$@\"; else exec nohup \"$@\"; fi";
    return Stream.concat(Stream.of("/bin/sh", "-c", script, "sh"), command.stream()).toList();
  }

  /** Appends to the log, after setting aside one that has grown past 10 MB. */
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

  /** Asks the process to end, and kills it if it does not. */
  static void stop(ProcessHandle process) {
    process.destroy();
    if (!waitUntil(() -> !process.isAlive(), PATIENCE_SECONDS)) {
      process.destroyForcibly();
    }
  }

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
