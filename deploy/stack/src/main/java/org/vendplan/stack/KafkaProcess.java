package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The Kafka broker in its own JVM, which keeps its ports when it is restarted. */
record KafkaProcess(String address, Path readyFile, Path log, RestartableProcess process) {
  /** Returns without waiting for the broker. */
  static KafkaProcess start(StackHome home, Map<String, String> extraSettings) throws IOException {
    String address = Loopback.HOST + ":" + Loopback.freePort();
    String controller = Loopback.HOST + ":" + Loopback.freePort();
    String listeners = "PLAINTEXT://" + address + ",CONTROLLER://" + controller;
    var settings = new TreeMap<>(extraSettings);
    settings.merge("listeners", listeners, (extra, standard) -> standard + "," + extra);
    settings.put("controller.quorum.voters", "1@" + controller);
    Path readyFile = home.file("kafka.ready");
    Files.deleteIfExists(readyFile);
    var command = ChildProcesses.javaCommand(ChildProcesses.classPath(), KafkaBrokerMain.class);
    command.addAll(List.of(home.file("kafka").toString(), address, readyFile.toString()));
    settings.forEach((key, value) -> command.add(key + "=" + value));
    var process = new RestartableProcess(ChildProcesses.logged(command, home.log("kafka")));
    return new KafkaProcess(address, readyFile, home.log("kafka"), process);
  }

  void awaitReady() throws IOException {
    ChildProcesses.waitUntil(() -> Files.exists(readyFile) || !process.isAlive(), 300);
    if (!Files.exists(readyFile)) {
      throw new IOException("the broker did not start; see " + log);
    }
  }
}
