package org.vendplan.stack;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.vendplan.formats.json.Json;

/** A home's stack, as a command sees it. Closing stops the stack, unless it is kept or in use. */
public final class LocalStackHandle implements Closeable {
  private static final int START_SECONDS = 300;

  private final StackHome home;
  private final FileChannel users;
  private final FileLock use;

  public LocalStackHandle(StackHome home) throws IOException {
    this.home = home;
    home.create();
    users = home.usersLock();
    use = users.lock(0, Long.MAX_VALUE, true);
  }

  public static StackStatus status(StackHome home) throws IOException, InterruptedException {
    try {
      return isRunning(home)
          ? Json.read(Files.readString(home.statusFile()), StackStatus.class).probed()
          : StackStatus.STOPPED;
    } catch (NoSuchFileException startingOrStopping) {
      return StackStatus.STOPPED;
    }
  }

  /** Stops the home's stack, whoever uses it. False if none was running. */
  public static boolean stop(StackHome home) throws IOException {
    Files.deleteIfExists(home.keepFile());
    if (!isRunning(home)) {
      return false;
    }
    Path pid = home.file("supervisor.pid");
    ChildProcesses.waitUntil(() -> Files.exists(pid), 5);
    ProcessHandle.of(Long.parseLong(Files.readString(pid))).ifPresent(ChildProcesses::stop);
    return true;
  }

  /**
   * The address of the stack, once it is ready. {@code root} is the package or the built checkout.
   */
  public String start(Path root, Runnable beforeStarting) throws IOException, InterruptedException {
    try (FileChannel turn = home.lockFile("start.lock")) {
      turn.lock();
      Process supervisor = null;
      if (!isRunning(home)) {
        beforeStarting.run();
        supervisor = launch(root);
      }
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
      while (deadline - System.nanoTime() > 0
          && (isRunning(home) || (supervisor != null && supervisor.isAlive()))) {
        StackStatus status = status(home);
        if (status.allReady()) {
          return requireNonNull(status.url());
        }
        Thread.sleep(100);
      }
    }
    Path failure = home.file("failure");
    throw new IOException(
        "the local stack did not start"
            + (Files.exists(failure) ? ": " + Files.readString(failure) : "")
            + "; its logs are in "
            + home.logs());
  }

  /** Whether its supervisor lives, which starts again whatever else dies. */
  public boolean isSupervised() throws IOException {
    return isRunning(home);
  }

  /** Lets the stack outlive this command. */
  public void keep() throws IOException {
    home.write(home.keepFile(), "");
  }

  @Override
  public synchronized void close() throws IOException {
    if (!users.isOpen()) {
      return;
    }
    try (users) {
      use.release();
      if (Files.exists(home.keepFile())) {
        return;
      }
      if (users.tryLock() != null) {
        stop(home);
      } else {
        // Returns at once beside other users, and waits if the supervisor is already stopping.
        users.lock(0, Long.MAX_VALUE, true);
      }
    }
  }

  private Process launch(Path root) throws IOException {
    for (Path stale :
        List.of(
            home.keepFile(),
            home.statusFile(),
            home.file("failure"),
            home.file("supervisor.pid"))) {
      Files.deleteIfExists(stale);
    }
    List<String> command =
        ChildProcesses.java(StackSupervisor.class, home.folder().toString(), root.toString());
    return ChildProcesses.logged(ChildProcesses.detached(command), home.log("stack")).start();
  }

  /** One at a time, since a JVM refuses to lock a file twice. */
  private static synchronized boolean isRunning(StackHome home) throws IOException {
    if (!Files.isDirectory(home.folder())) {
      return false;
    }
    try (FileChannel lock = home.stackLock()) {
      return lock.tryLock(0, Long.MAX_VALUE, true) == null;
    }
  }
}
