package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.vendplan.domain.event.Topic;

/** A Kafka broker inside this process, with all topics. */
final class Broker implements AutoCloseable {
  private static final int PARTITIONS = 4;

  private final KafkaRaftServer server;
  private final String address;

  Broker(Path folder) throws Exception {
    address = Loopback.HOST + ":" + Loopback.freePort();
    if (!Files.exists(folder.resolve("meta.properties"))) {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .addDirectory(folder.toString())
          .setMetadataLogDirectory(folder.toString())
          .setControllerListenerName("CONTROLLER")
          .run();
    }
    server = new KafkaRaftServer(KafkaConfig.fromProps(settings(folder), false), Time.SYSTEM);
    server.startup();
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      Set<String> existing = admin.listTopics().names().get();
      admin
          .createTopics(
              Arrays.stream(Topic.values())
                  .map(Topic::toString)
                  .filter(name -> !existing.contains(name))
                  .map(name -> new NewTopic(name, PARTITIONS, (short) 1))
                  .toList())
          .all()
          .get();
    }
  }

  String address() {
    return address;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  private Properties settings(Path folder) throws IOException {
    String controller = Loopback.HOST + ":" + Loopback.freePort();
    Properties settings = new Properties();
    settings.load(
        new StringReader(
            """
            process.roles=broker,controller
            node.id=1
            controller.listener.names=CONTROLLER
            listener.security.protocol.map=PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            transaction.state.log.replication.factor=1
            transaction.state.log.min.isr=1
            group.initial.rebalance.delay.ms=0
            broker.session.timeout.ms=3000
            broker.heartbeat.interval.ms=500
            controlled.shutdown.enable=false
            num.network.threads=1
            num.io.threads=4
            log.cleaner.dedupe.buffer.size=2097152
            log.segment.bytes=67108864
            log.retention.bytes=268435456
            """));
    settings.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
    settings.setProperty("controller.quorum.voters", "1@" + controller);
    settings.setProperty("log.dirs", folder.toString());
    return settings;
  }
}
