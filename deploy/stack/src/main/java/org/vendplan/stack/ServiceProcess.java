package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * One replica of a service in a JVM of its own, on a port that stays the same when it is started
 * again.
 */
record ServiceProcess(String name, String url, Path log, RestartableProcess child) {
  /** {@code environment} edits the variables that the process would inherit. */
  static ServiceProcess start(
      String name, ProgramFiles installation, Path log, Consumer<Map<String, String>> environment)
      throws IOException {
    int port = Loopback.freePort();
    List<String> command = ChildProcesses.java();
    command.addAll(
        name.equals("simulation")
            ? List.of("-XX:TieredStopAtLevel=1")
            : List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-DisplayVMOutput",
                "-XX:CompilerDirectivesFile=" + installation.compilerDirectives()));
    command.addAll(
        List.of(
            "-Dquarkus.http.host=" + Loopback.HOST,
            "-Dquarkus.http.port=" + port,
            "-jar",
            installation.service(name).toString()));
    ProcessBuilder builder = ChildProcesses.logged(command, log);
    environment.accept(builder.environment());
    return new ServiceProcess(
        name, "http://" + Loopback.HOST + ":" + port, log, new RestartableProcess(builder));
  }

  StackStatus.ServiceStatus status() {
    return new StackStatus.ServiceStatus(name + "-service", child.pid(), url, false);
  }

  void awaitReady() throws IOException, InterruptedException {
    while (!Loopback.isReady(url)) {
      if (!child.isAlive()) {
        throw new IOException("the " + name + " service stopped; see " + log);
      }
      Thread.sleep(100);
    }
  }
}
