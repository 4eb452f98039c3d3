package org.vendplan.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The broker in a JVM of its own, on ports that stay the same when it is started again. */
record KafkaProcess(StackHome home, String address, RestartableProcess child) {
  /** Returns at once. */
  static KafkaProcess start(StackHome home, Map<String, String> otherSettings) throws IOException {
    String address = Loopback.HOST + ":" + Loopback.freePort();
    String controller = Loopback.HOST + ":" + Loopback.freePort();
    Map<String, String> settings = new TreeMap<>(otherSettings);
    settings.merge(
        "listeners",
        "PLAINTEXT://" + address + ",CONTROLLER://" + controller,
        (other, own) -> own + "," + other);
    settings.put("controller.quorum.voters", "1@" + controller);
    List<String> command =
        ChildProcesses.java(
            KafkaBrokerMain.class,
            home.file("kafka").toString(),
            address,
            home.file("kafka.ready").toString());
    settings.forEach((key, value) -> command.add(key + "=" + value));
    Files.deleteIfExists(home.file("kafka.ready"));
    return new KafkaProcess(
        home, address, new RestartableProcess(ChildProcesses.logged(command, home.log("kafka"))));
  }

  void awaitReady() throws IOException {
    ChildProcesses.waitUntil(() -> Files.exists(home.file("kafka.ready")) || !child.isAlive(), 300);
    if (!Files.exists(home.file("kafka.ready"))) {
      throw new IOException("the broker did not start; see " + home.log("kafka"));
    }
  }
}
