package org.vendplan.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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

/** The main class of the broker's JVM: starts a single Kafka node and creates the topics. */
final class KafkaBrokerMain {
  private static final int PARTITIONS = 4;
  private static final String SETTINGS =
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
      """;

  private KafkaBrokerMain() {}

  /** Takes its data folder, its address, a file to write once ready, and settings as KEY=VALUE. */
  public static void main(String[] args) {
    try {
      var settings = new Properties();
      settings.load(new StringReader(SETTINGS));
      settings.setProperty("log.dirs", args[0]);
      for (int i = 3; i < args.length; i++) {
        String[] keyAndValue = args[i].split("=", 2);
        settings.setProperty(keyAndValue[0], keyAndValue[1]);
      }
      startServer(args[0], settings);
      createMissingTopics(args[1]);
      Files.writeString(Path.of(args[2]), "");
    } catch (Exception e) {
      System.getLogger("broker").log(System.Logger.Level.ERROR, "The broker cannot start", e);
      Runtime.getRuntime().halt(1);
    }
  }

  private static void startServer(String folder, Properties settings) throws Exception {
    if (!Files.exists(Path.of(folder, "meta.properties"))) {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .addDirectory(folder)
          .setMetadataLogDirectory(folder)
          .setControllerListenerName("CONTROLLER")
          .run();
    }
    var server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
    Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
  }

  private static void createMissingTopics(String address) throws Exception {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      Set<String> existing = admin.listTopics().names().get();
      List<NewTopic> missing =
          Arrays.stream(Topic.values())
              .map(topic -> new NewTopic(topic.toString(), PARTITIONS, (short) 1))
              .filter(topic -> !existing.contains(topic.name()))
              .toList();
      admin.createTopics(missing).all().get();
    }
  }
}
