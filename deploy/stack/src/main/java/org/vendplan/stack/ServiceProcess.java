package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One replica of a service in its own JVM, which keeps its port when it is restarted. While {@code
 * devPidFile} names a live process, that process serves the port instead; see {@code deploy/dev}.
 */
record ServiceProcess(
    String name, int port, Path log, Path devPidFile, RestartableProcess process) {
  static List<String> command(String name, int port, ProgramFiles programs) {
    List<String> command = ChildProcesses.javaCommand();
    if (name.equals("simulation")) {
      command.add("-XX:TieredStopAtLevel=1");
    } else {
      command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-DisplayVMOutput"));
      command.add("-XX:CompilerDirectivesFile=" + programs.compilerDirectives());
    }
    command.addAll(List.of("-Dquarkus.http.host=" + Loopback.HOST, "-Dquarkus.http.port=" + port));
    command.addAll(List.of("-jar", programs.serviceFolder(name) + "/quarkus-run.jar"));
    return command;
  }

  String url() {
    return Loopback.url(port);
  }

  StackStatus.ServiceStatus status() {
    long pid = devProcess().map(ProcessHandle::pid).orElse(process.pid());
    return new StackStatus.ServiceStatus(name + "-service", pid, url(), false);
  }

  void awaitReady() throws IOException, InterruptedException {
    while (!Loopback.isReady(url())) {
      if (!process.isAlive()) {
        throw new IOException("the " + name + " service stopped; see " + log);
      }
      Thread.sleep(100);
    }
  }

  /** Makes way for dev mode, or else restarts a dead process. Returns whether it did either. */
  boolean supervise() throws IOException {
    if (devProcess().isPresent()) {
      return process.kill();
    }
    // The system may give the id of a process that has ended to another.
    Files.deleteIfExists(devPidFile);
    // Dev mode's JVM can hold the port for longer than Maven, whose id the file has.
    return !process.isAlive() && Loopback.isFree(port) && process.restartIfDead();
  }

  private Optional<ProcessHandle> devProcess() {
    return ChildProcesses.fromPidFile(devPidFile).filter(dev -> dev.info().command().isPresent());
  }
}
