package org.vendplan.stack;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.vendplan.formats.json.Json;

/**
 * A command's hold on the local stack, which it starts if need be. Closing the last handle stops
 * the stack, unless it is to be kept running.
 */
public final class LocalStackHandle implements Closeable {
  private static final Duration START_TIMEOUT = Duration.ofMinutes(5);

  private final StackHome home;
  private final FileChannel users;
  private final FileLock sharedLock;

  public LocalStackHandle(StackHome home) throws IOException {
    this.home = home;
    home.requireFreeSpace();
    home.create();
    users = home.openUsersLock();
    sharedLock = users.lock(0, Long.MAX_VALUE, true);
  }

  public static StackStatus status(StackHome home) throws IOException, InterruptedException {
    try {
      return isRunning(home)
          ? Json.read(Files.readString(home.statusFile()), StackStatus.class).withReadiness()
          : StackStatus.STOPPED;
    } catch (NoSuchFileException startingOrStopping) {
      return StackStatus.STOPPED;
    }
  }

  /** Stops the stack even if commands are using it. Returns false if none was running. */
  public static boolean stop(StackHome home) throws IOException {
    Files.deleteIfExists(home.keepFile());
    if (!isRunning(home)) {
      return false;
    }
    Path pidFile = home.supervisorPidFile();
    ChildProcesses.waitUntil(() -> Files.exists(pidFile), 5);
    ProcessHandle.of(Long.parseLong(Files.readString(pidFile))).ifPresent(ChildProcesses::stop);
    return true;
  }

  /** Starts the stack unless it is running, and returns its address once it is ready. */
  public String start(Runnable beforeStarting) throws IOException, InterruptedException {
    try (FileChannel startLock = home.openLock("start.lock")) {
      startLock.lock();
      Process supervisor = null;
      if (!isRunning(home)) {
        beforeStarting.run();
        supervisor = launchSupervisor();
      }
      long deadline = System.nanoTime() + START_TIMEOUT.toNanos();
      while (deadline - System.nanoTime() > 0
          && (isRunning(home) || (supervisor != null && supervisor.isAlive()))) {
        StackStatus status = status(home);
        if (status.allReady()) {
          return requireNonNull(status.url());
        }
        home.requireFreeSpace();
        Thread.sleep(100);
      }
    }
    home.requireFreeSpace();
    Path failure = home.failureFile();
    String cause = Files.exists(failure) ? ": " + Files.readString(failure) : "";
    throw new IOException(
        "the local stack did not start" + cause + "; its logs are in " + home.logs());
  }

  /** Whether the supervisor is alive, and so will restart any other process that has died. */
  public boolean isSupervised() throws IOException {
    return isRunning(home);
  }

  /** For a command that gets no answer, since a full disk may be why. */
  public void requireFreeSpace() throws IOException {
    home.requireFreeSpace();
  }

  /** Lets the stack outlive this command. */
  public void keepRunning() throws IOException {
    home.write(home.keepFile(), "");
  }

  @Override
  public synchronized void close() throws IOException {
    if (!users.isOpen()) {
      return;
    }
    try (users) {
      sharedLock.release();
      if (home.isKeptRunning()) {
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

  private Process launchSupervisor() throws IOException {
    Files.deleteIfExists(home.keepFile());
    Files.deleteIfExists(home.statusFile());
    Files.deleteIfExists(home.failureFile());
    Files.deleteIfExists(home.supervisorPidFile());
    // The launcher sets the property to the package or the built checkout.
    var built = new ProgramFiles(Path.of(System.getProperty("vendplan.root", ".")));
    String classPath = built.snapshotTo(home.programs()).libraries() + "/*";
    List<String> command = ChildProcesses.javaCommand(classPath, StackSupervisor.class);
    command.add(home.folder().toString());
    return ChildProcesses.logged(ChildProcesses.detached(command), home.log("stack")).start();
  }

  /** Synchronized, since a JVM refuses to lock a file twice. */
  private static synchronized boolean isRunning(StackHome home) throws IOException {
    if (!Files.isDirectory(home.folder())) {
      return false;
    }
    try (FileChannel lock = home.openSupervisorLock()) {
      return lock.tryLock(0, Long.MAX_VALUE, true) == null;
    }
  }
}
