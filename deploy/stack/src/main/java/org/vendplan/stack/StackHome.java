package org.vendplan.stack;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folder in which a local stack keeps its data, logs and locks. */
public record StackHome(Path folder) {
  /** Two of the files in which PostgreSQL keeps its log. */
  private static final long LEAST_FREE_BYTES = 32 << 20;

  /** VENDPLAN_HOME, or else the user's data folder. */
  public static StackHome fromEnvironment() {
    Path data =
        System.getProperty("os.name").startsWith("Mac")
            ? userHome().resolve("Library/Application Support")
            : pathVariable("XDG_DATA_HOME", userHome().resolve(".local/share"));
    return new StackHome(pathVariable("VENDPLAN_HOME", data.resolve("vendplan")).toAbsolutePath());
  }

  /** Holds PostgreSQL's unpacked programs, which all homes share. */
  static Path sharedCache() {
    return pathVariable("XDG_CACHE_HOME", userHome().resolve(".cache")).resolve("vendplan");
  }

  public Path logs() {
    return file("logs");
  }

  Path log(String name) {
    return logs().resolve(name + ".log");
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** The running stack's snapshot of the {@link ProgramFiles}. */
  Path programs() {
    return file("running-programs");
  }

  Path statusFile() {
    return file("stack.json");
  }

  /** Says why the supervisor gave up. */
  Path failureFile() {
    return file("failure");
  }

  Path supervisorPidFile() {
    return file("supervisor.pid");
  }

  Path postgresPidFile() {
    return file("postgres/postmaster.pid");
  }

  /** Exists from {@code up} to {@code down}, and keeps an unused stack running. */
  Path keepFile() {
    return file("keep");
  }

  boolean isKeptRunning() {
    return Files.exists(keepFile());
  }

  /** The supervisor holds this lock for as long as it lives. */
  FileChannel openSupervisorLock() throws IOException {
    return openLock("stack.lock");
  }

  /** The commands that use the stack share this lock. Whoever holds it alone may stop the stack. */
  FileChannel openUsersLock() throws IOException {
    return openLock("users.lock");
  }

  FileChannel openLock(String name) throws IOException {
    return FileChannel.open(file(name), CREATE, READ, WRITE);
  }

  /** Reuses the last start's port if it is free, so that bookmarks and open pages keep working. */
  int gatewayPort() throws IOException {
    String last = Files.exists(file("port")) ? Files.readString(file("port")) : "";
    boolean reusable = last.matches("\\d{4,5}") && Loopback.reserve(Integer.parseInt(last));
    int port = reusable ? Integer.parseInt(last) : Loopback.freePort();
    write(file("port"), String.valueOf(port));
    return port;
  }

  /** Throws if the disk is too full for the broker and the database to start. */
  public void requireFreeSpace() throws IOException {
    if (isDiskFull()) {
      throw new IOException(
          "No space left on the disk of "
              + folder
              + "; free at least 100 MB, and a stack that is up carries on by itself");
    }
  }

  boolean isDiskFull() throws IOException {
    return Files.isDirectory(folder)
        && Files.getFileStore(folder).getUsableSpace() < LEAST_FREE_BYTES;
  }

  void create() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
    Files.createDirectories(logs());
  }

  /** Replaces a file atomically. Only its owner can read the new one. */
  void write(Path file, String content) throws IOException {
    Path draft = Files.createTempFile(folder, "draft", "");
    try {
      Files.writeString(draft, content, WRITE, SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static void deleteTree(Path root) throws IOException {
    try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  private static Path userHome() {
    return pathVariable("HOME", Path.of(System.getProperty("user.home")));
  }

  private static Path pathVariable(String name, Path fallback) {
    String value = System.getenv(name);
    return value == null || value.isBlank() ? fallback : Path.of(value);
  }
}
