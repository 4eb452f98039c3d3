package org.vendplan.runtime.messaging;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.vendplan.domain.event.Topic;

/** A record that waits for a worker, or for an event that it overtook. */
@Entity(name = "backlog")
class BacklogEntry {
  @Id UUID id;
  String topic;
  String value;
  boolean slow;
  int attempts;

  BacklogEntry() {}

  BacklogEntry(Topic topic, String value, boolean slow) {
    id = UUID.randomUUID();
    this.topic = topic.toString();
    this.value = value;
    this.slow = slow;
  }
}
