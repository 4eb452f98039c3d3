package org.vendplan.cli.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.vendplan.stack.ReplicatedTestStack;

/** The present services, started on what an earlier release left in its databases and topics. */
final class RestoredStack implements AutoCloseable {
  static final List<String> SERVICES = List.of("allocation", "routing", "simulation");

  private final ReplicatedTestStack cluster;

  RestoredStack(Path home) throws Exception {
    cluster = new ReplicatedTestStack(home, Map.of());
  }

  /** Returns the gateway's address, once the services are ready. */
  String start(Path backup) throws Exception {
    sendUnreadRecords(backup.resolve("unread.tsv"));
    for (String service : SERVICES) {
      cluster.sql(service, Files.readString(backup.resolve(service + ".sql")));
      Map<String, String> variables = new HashMap<>(cluster.connectionVariables(service));
      variables.put("VENDPLAN_LOCAL", "true");
      variables.put("VENDPLAN_CLOCK_FILE", backup.resolve("clock").toAbsolutePath().toString());
      cluster.startReplica(service, service, variables);
    }
    return cluster.openGateway();
  }

  /** Each line has a topic, a key and a value. */
  private void sendUnreadRecords(Path file) throws IOException {
    Map<String, Object> settings =
        Map.of("bootstrap.servers", cluster.connectionVariables("routing").get("VENDPLAN_KAFKA"));
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      for (String line : Files.readAllLines(file)) {
        String[] cells = line.split("\t");
        producer.send(new ProducerRecord<>(cells[0], cells[1], cells[2]));
      }
    }
  }

  @Override
  public void close() throws Exception {
    cluster.close();
  }
}
