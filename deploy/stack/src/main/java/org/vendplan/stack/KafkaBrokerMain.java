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

/** A Kafka broker with all topics. */
final class KafkaBrokerMain {
  private static final int PARTITIONS = 4;

  private KafkaBrokerMain() {}

  /** Takes its folder, its address, a file to write once it is ready, and settings as KEY=VALUE. */
  public static void main(String[] args) {
    try {
      Properties settings = settings(args[0]);
      Arrays.stream(args)
          .skip(3)
          .map(pair -> pair.split("=", 2))
          .forEach(pair -> settings.setProperty(pair[0], pair[1]));
      start(Path.of(args[0]), settings, args[1]);
      Files.writeString(Path.of(args[2]), "");
    } catch (Exception e) {
      System.getLogger("broker").log(System.Logger.Level.ERROR, "The broker cannot start", e);
      Runtime.getRuntime().halt(1);
    }
  }

  private static void start(Path folder, Properties settings, String address) throws Exception {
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
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
    Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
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

  private static Properties settings(String folder) throws IOException {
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
    settings.setProperty("log.dirs", folder);
    return settings;
  }
}
