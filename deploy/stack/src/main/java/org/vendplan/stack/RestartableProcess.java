package org.vendplan.stack;

import java.io.IOException;

/** A process of the stack, which can be started again just as it was. */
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

  /** True if it had died. */
  boolean revive() throws IOException {
    if (isAlive()) {
      return false;
    }
    process = builder.start();
    return true;
  }

  void stop() {
    ChildProcesses.stop(process.toHandle());
  }

  void kill() {
    process.destroyForcibly();
    ChildProcesses.waitUntil(() -> !isAlive(), 10);
  }
}
