package org.vendplan.stack;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.vendplan.formats.json.Json;

/** The process that runs a local stack. It ends on a signal, or when no command uses the stack. */
final class StackSupervisor {
  private StackSupervisor() {}

  /** The only argument is the stack's home, which already holds the copy of the programs. */
  public static void main(String[] args) throws IOException {
    var home = new StackHome(Path.of(args[0]));
    try (FileChannel lock = home.openSupervisorLock();
        FileChannel users = home.openUsersLock()) {
      lock.lock();
      home.write(home.supervisorPidFile(), String.valueOf(ProcessHandle.current().pid()));
      var stack = new RunningStack(home, home.programs());
      Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(stack, home)));
      new Thread(() -> exitWhenUnused(home, users), "users").start();
      supervise(stack, home);
    }
  }

  private static void supervise(RunningStack stack, StackHome home) throws IOException {
    try {
      stack.start(RunningStack.SERVICES, Map.of());
      home.write(home.statusFile(), Json.write(stack.status()));
      keepRunning(stack, home);
    } catch (Exception e) {
      System.getLogger("stack").log(System.Logger.Level.ERROR, "The stack cannot run", e);
      home.write(home.failureFile(), String.valueOf(e.getMessage()));
      System.exit(1);
    }
  }

  /** On a full disk nothing could start, so it waits. A failed round is made up in the next. */
  private static void keepRunning(RunningStack stack, StackHome home) throws InterruptedException {
    boolean statusIsOld = false;
    while (true) {
      Thread.sleep(1000);
      try {
        if (!home.isDiskFull() && (stack.supervise() || statusIsOld)) {
          home.write(home.statusFile(), Json.write(stack.status()));
          statusIsOld = false;
        }
      } catch (IOException e) {
        statusIsOld = true;
        System.getLogger("stack").log(System.Logger.Level.WARNING, "The stack waits: " + e);
      }
    }
  }

  /** Exits with the lock held, so that no command can begin to use a stack that is stopping. */
  private static void exitWhenUnused(StackHome home, FileChannel users) {
    try {
      while (true) {
        Thread.sleep(250);
        try (FileLock exclusive = home.isKeptRunning() ? null : users.tryLock()) {
          if (exclusive != null && !home.isKeptRunning()) {
            System.exit(0);
          }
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
      StackHome.deleteTree(home.programs());
    } catch (Exception e) {
      System.err.println("The stack did not stop cleanly: " + e);
    }
  }
}
