package org.vendplan.runtime.messaging;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;

/** A record that waits for a worker, or for an event that it overtook. */
@Entity(name = "backlog")
class BacklogEntry {
  @Id UUID id;
  String topic;
  String value;
  boolean slow;
  int attempts;
  @Nullable String job;

  BacklogEntry() {}

  BacklogEntry(Event event, String value, boolean slow) {
    id = UUID.randomUUID();
    topic = Topic.of(event.getClass()).toString();
    job = event.job().orElse(null);
    this.value = value;
    this.slow = slow;
  }
}
