package org.vendplan.stack;

import java.io.IOException;

/** A child process that can be started again with the same command and environment. */
final class RestartableProcess {
  private final ProcessBuilder builder;
  private Process process;

  RestartableProcess(ProcessBuilder builder) throws IOException {
    this.builder = builder;
    process = builder.start();
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns whether it was dead. */
  boolean restartIfDead() throws IOException {
    if (isAlive()) {
      return false;
    }
    process = builder.start();
    return true;
  }

  void stop() {
    ChildProcesses.stop(process.toHandle());
  }

  /** Returns whether it was alive. */
  boolean kill() {
    boolean wasAlive = isAlive();
    process.destroyForcibly();
    ChildProcesses.waitUntil(() -> !isAlive(), 10);
    return wasAlive;
  }
}
