package org.vendplan.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.vendplan.formats.json.Json;

/** The process that owns a local stack. It ends when it is told to, or when nobody needs it. */
final class StackSupervisor {
  private StackSupervisor() {}

  /** Takes the home, and the package or the built checkout. */
  public static void main(String[] args) throws IOException {
    StackHome home = new StackHome(Path.of(args[0]));
    try (FileChannel lock = home.stackLock();
        FileChannel users = home.usersLock()) {
      lock.lock();
      home.write(home.file("supervisor.pid"), String.valueOf(ProcessHandle.current().pid()));
      RunningStack stack = new RunningStack(home, Path.of(args[1]));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack, home)));
      new Thread(() -> endWhenUnused(home, users), "users").start();
      supervise(stack, home);
    }
  }

  private static void supervise(RunningStack stack, StackHome home) throws IOException {
    try {
      stack.start(RunningStack.SERVICES, Map.of());
      home.write(home.statusFile(), Json.write(stack.status()));
      while (true) {
        Thread.sleep(1000);
        if (stack.revive()) {
          home.write(home.statusFile(), Json.write(stack.status()));
        }
      }
    } catch (Exception e) {
      System.getLogger("stack").log(System.Logger.Level.ERROR, "The stack cannot run", e);
      home.write(home.file("failure"), String.valueOf(e.getMessage()));
      System.exit(1);
    }
  }

  /**
   * The system frees a command's lock however it dies. The lock is kept until this process ends.
   */
  private static void endWhenUnused(StackHome home, FileChannel users) {
    try {
      while (true) {
        Thread.sleep(250);
        FileLock alone = Files.exists(home.keepFile()) ? null : users.tryLock();
        if (alone != null && !Files.exists(home.keepFile())) {
          System.exit(0);
        } else if (alone != null) {
          alone.release();
        }
      }
    } catch (IOException | InterruptedException e) {
      System.exit(1);
    }
  }

  private static void stop(RunningStack stack, StackHome home) {
    try {
      Files.deleteIfExists(home.statusFile());
      stack.close();
    } catch (Exception e) {
      System.err.println("The stack did not stop cleanly: " + e);
    }
  }
}
