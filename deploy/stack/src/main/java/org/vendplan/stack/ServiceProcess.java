package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** One service in a JVM of its own, on a port that stays the same when it is started again. */
final class ServiceProcess {
  private final String name;
  private final String url;
  private final ProcessBuilder builder;
  private Process process;

  ServiceProcess(String name, Path root, Home home, Map<String, String> environment)
      throws IOException {
    this.name = name;
    int port = Loopback.freePort();
    url = "http://" + Loopback.HOST + ":" + port;
    List<String> command = Processes.java();
    command.addAll(
        name.equals("simulation")
            ? List.of("-XX:TieredStopAtLevel=1")
            : List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-DisplayVMOutput",
                "-XX:CompilerDirectivesFile="
                    + root.resolve("deploy/stack/compiler-directives.json")));
    command.addAll(
        List.of(
            "-Dquarkus.http.host=" + Loopback.HOST,
            "-Dquarkus.http.port=" + port,
            "-Dvendplan.instance=local",
            "-jar",
            root.resolve(name + "-service/target/quarkus-app/quarkus-run.jar").toString()));
    builder = Processes.logged(command, home.log(name));
    builder.environment().putAll(environment);
    process = builder.start();
  }

  StackStatus.Service status() {
    return new StackStatus.Service(name + "-service", process.pid(), url, false);
  }

  String name() {
    return name;
  }

  String url() {
    return url;
  }

  ProcessHandle handle() {
    return process.toHandle();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  void restart() throws IOException {
    process = builder.start();
  }
}
