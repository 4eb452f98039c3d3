package org.vendplan.runtime.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.Topic;

/**
 * Lets an issued day overtake the simulated days that wait on its partition. It watches the ends of
 * the day's topics, outside the consumer group, and handles an issued day's event at once. The
 * {@link Inbox} then finds it done, so nothing is lost where this fails or misses one.
 */
@Singleton
class MorningLookout {
  private static final Set<Topic> TOPICS = Set.of(Topic.DAYS, Topic.DUE_MACHINES, Topic.ROUTES);
  private static final String ISSUED_KEY = new RealDay.RoutingJob("", true).id();
  private static final Duration POLL = Duration.ofSeconds(5);

  @Inject Inbox inbox;
  @Inject EventDispatcher dispatcher;

  private volatile boolean stopping;

  void start(
      @Observes StartupEvent event,
      @Identifier("default-kafka-broker") Map<String, Object> broker,
      @ConfigProperty(name = "mp.messaging.incoming.inbox.topics") List<String> subscribed) {
    List<Topic> topics =
        subscribed.stream()
            .map(Topic::named)
            .filter(
                topic -> TOPICS.contains(topic) && dispatcher.handlerOf(topic).wants(ISSUED_KEY))
            .toList();
    Map<String, Object> settings = new HashMap<>(broker);
    settings.put("auto.offset.reset", "latest");
    settings.put("allow.auto.create.topics", "false");
    // A fetch a second is soon enough, and costs a busy broker little.
    settings.put("fetch.min.bytes", "1000000");
    settings.put("fetch.max.wait.ms", "1000");
    settings.put("reconnect.backoff.max.ms", "5000");
    if (!topics.isEmpty()) {
      var thread = new Thread(() -> watch(topics, settings), "morning-lookout");
      thread.setDaemon(true);
      thread.start();
    }
  }

  void stop(@Observes ShutdownEvent event) {
    stopping = true;
  }

  private void watch(List<Topic> topics, Map<String, Object> settings) {
    while (!stopping) {
      try (var consumer =
          new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
        while (!stopping) {
          Set<TopicPartition> partitions =
              topics.stream()
                  .flatMap(topic -> consumer.partitionsFor(topic.toString()).stream())
                  .map(found -> new TopicPartition(found.topic(), found.partition()))
                  .collect(Collectors.toSet());
          if (partitions.isEmpty()) {
            break;
          } else if (!partitions.equals(consumer.assignment())) {
            consumer.assign(partitions);
          }
          consumer.poll(POLL).forEach(this::handleIfIssued);
        }
      } catch (RuntimeException e) {
        Log.debugf("The lookout for mornings begins again: %s", e.toString());
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private void handleIfIssued(ConsumerRecord<String, byte[]> record) {
    if (record.key() != null && record.key().startsWith(ISSUED_KEY) && record.value() != null) {
      try {
        inbox.accept(Topic.named(record.topic()), new String(record.value(), UTF_8));
      } catch (RuntimeException e) {
        Log.debugf("An issued day's event is left to the inbox: %s", e.toString());
      }
    }
  }
}
