package org.vendplan.runtime.messaging;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.Topic;

/**
 * Creates the missing Kafka topics before anything subscribes, if the service is configured to, and
 * warns of topics that one broker's loss would take away. Without a broker the service starts
 * anyway, and this goes on in the background.
 */
@Singleton
class TopicCreator {
  private static final Map<String, String> RETENTION =
      Map.of("retention.ms", String.valueOf(Duration.ofDays(7).toMillis()));

  @Inject
  @Identifier("default-kafka-broker")
  Map<String, Object> broker;

  @Inject
  @ConfigProperty(name = "vendplan.create-topics.partitions")
  Optional<Integer> partitions;

  @Inject
  @ConfigProperty(name = "vendplan.create-topics.replicas")
  Optional<Short> replicas;

  void start(@Observes @Priority(1) StartupEvent event) {
    if (partitions.isEmpty() || !tryToPrepare()) {
      var thread = new Thread(this::prepareOnceTheBrokerAnswers, "topics");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void prepareOnceTheBrokerAnswers() {
    while (!tryToPrepare()) {
      LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
    }
  }

  /** False if the broker does not answer. */
  private boolean tryToPrepare() {
    Map<String, Object> settings = new HashMap<>(broker);
    settings.put("request.timeout.ms", "10000");
    settings.put("default.api.timeout.ms", "15000");
    try (Admin admin = Admin.create(settings)) {
      Map<String, Integer> copies = replicasOfExistingTopics(admin);
      if (partitions.isPresent()) {
        copies.putAll(
            create(
                admin,
                Stream.of(Topic.values())
                    .map(Topic::toString)
                    .filter(topic -> !copies.containsKey(topic))
                    .toList()));
      }
      copies.values().removeIf(count -> count > 1);
      if (!copies.isEmpty() && admin.describeCluster().nodes().get().size() > 1) {
        Log.warnf(
            "These topics have one replica, so one broker's loss stops or loses their events: %s."
                + " VENDPLAN_CREATE_TOPICS_REPLICAS holds for new topics; reassign the partitions"
                + " of existing ones",
            copies.keySet());
      }
      return true;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RetriableException) {
        Log.warnf(
            "The broker does not answer, so the topics are checked later: %s", e.getMessage());
        return false;
      }
      throw new IllegalStateException(
          "the topics could not be created or checked: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** A listing leaves out the topics that this user may not see. */
  private static Map<String, Integer> replicasOfExistingTopics(Admin admin)
      throws ExecutionException, InterruptedException {
    Set<String> existing = new HashSet<>(admin.listTopics().names().get());
    existing.retainAll(Stream.of(Topic.values()).map(Topic::toString).toList());
    Map<String, Integer> copies = new TreeMap<>();
    admin
        .describeTopics(existing)
        .allTopicNames()
        .get()
        .forEach(
            (name, topic) ->
                topic
                    .partitions()
                    .forEach(
                        partition -> copies.merge(name, partition.replicas().size(), Math::min)));
    return copies;
  }

  /** Returns the replicas of those that it has created; another replica may have been quicker. */
  private Map<String, Integer> create(Admin admin, List<String> missing)
      throws ExecutionException, InterruptedException {
    var created =
        admin.createTopics(
            missing.stream()
                .map(name -> new NewTopic(name, partitions, replicas).configs(RETENTION))
                .toList());
    Map<String, Integer> copies = new TreeMap<>();
    for (String name : missing) {
      try {
        copies.put(name, created.replicationFactor(name).get());
      } catch (ExecutionException e) {
        // The right to create a topic does not include that to see its settings.
        if (!(e.getCause() instanceof TopicExistsException)
            && Objects.requireNonNull(created.values().get(name)).isCompletedExceptionally()) {
          throw e;
        }
      }
    }
    return copies;
  }
}
