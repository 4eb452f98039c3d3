package org.vendplan.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** The folder in which a local stack keeps its state. */
public record StackHome(Path folder) {
  /** VENDPLAN_HOME, or the user's data folder. */
  public static StackHome fromEnvironment() {
    Path user = userHome();
    Path data =
        System.getProperty("os.name").startsWith("Mac")
            ? user.resolve("Library/Application Support")
            : variable("XDG_DATA_HOME").orElse(user.resolve(".local/share"));
    return new StackHome(
        variable("VENDPLAN_HOME").orElse(data.resolve("vendplan")).toAbsolutePath());
  }

  /** For PostgreSQL's unpacked programs, which all homes share. */
  static Path cache() {
    return variable("XDG_CACHE_HOME").orElse(userHome().resolve(".cache")).resolve("vendplan");
  }

  public Path logs() {
    return folder.resolve("logs");
  }

  Path log(String name) {
    return logs().resolve(name + ".log");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path statusFile() {
    return file("stack.json");
  }

  /** Present from {@code up} to {@code down}. */
  Path keepFile() {
    return file("keep");
  }

  /** Held by the supervisor for as long as it lives. */
  FileChannel stackLock() throws IOException {
    return lockFile("stack.lock");
  }

  /** Shared by the commands that use the stack. Whoever holds it alone may stop the stack. */
  FileChannel usersLock() throws IOException {
    return lockFile("users.lock");
  }

  FileChannel lockFile(String name) throws IOException {
    return FileChannel.open(
        file(name), StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  void create() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
    Files.createDirectories(logs());
  }

  /** Replaces a file in one step, with content that only its owner can read. */
  void write(Path file, String content) throws IOException {
    Path draft = Files.createTempFile(folder, "draft", "");
    Files.writeString(draft, content, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path userHome() {
    return variable("HOME").orElse(Path.of(System.getProperty("user.home")));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
