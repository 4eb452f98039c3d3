package org.vendplan.runtime.messaging;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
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

/** Creates missing Kafka topics before anything subscribes, if the service is configured to. */
@Singleton
class TopicCreator {
  private static final Map<String, String> RETENTION =
      Map.of("retention.ms", String.valueOf(Duration.ofDays(7).toMillis()));

  void createTopics(
      @Observes @Priority(1) StartupEvent event,
      @Identifier("default-kafka-broker") Map<String, Object> settings,
      @ConfigProperty(name = "vendplan.create-topics.partitions") Optional<Integer> partitions)
      throws InterruptedException {
    if (partitions.isEmpty()) {
      return;
    }
    List<NewTopic> topics = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      topics.add(new NewTopic(topic.toString(), partitions, Optional.empty()).configs(RETENTION));
    }
    try (Admin admin = Admin.create(settings)) {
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
