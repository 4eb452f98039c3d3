package org.vendplan.runtime.messaging;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.event.Topic;

/**
 * Creates the topics that are missing before anything subscribes, where nobody else manages them.
 */
@Singleton
class TopicCreator {
  void create(
      @Observes @Priority(1) StartupEvent event,
      @Identifier("default-kafka-broker") Map<String, Object> settings,
      @ConfigProperty(name = "vendplan.create-topics.partitions") Optional<Integer> partitions)
      throws InterruptedException {
    if (partitions.isEmpty()) {
      return;
    }
    Map<String, String> retention =
        Map.of("retention.ms", String.valueOf(Duration.ofDays(7).toMillis()));
    try (Admin admin = Admin.create(settings)) {
      List<NewTopic> topics =
          Arrays.stream(Topic.values())
              .map(
                  topic ->
                      new NewTopic(topic.toString(), partitions, Optional.empty())
                          .configs(retention))
              .toList();
      for (Future<Void> created : admin.createTopics(topics).values().values()) {
        try {
          created.get();
        } catch (ExecutionException e) {
          if (!(e.getCause() instanceof TopicExistsException)) {
            throw new IllegalStateException(
                "the topics could not be created: " + e.getMessage(), e);
          }
        }
      }
    }
  }
}
