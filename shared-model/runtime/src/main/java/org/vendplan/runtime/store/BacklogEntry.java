package org.vendplan.runtime.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.Topic;

/** An event that waits for a worker because it is slow, or for another event that it overtook. */
@Entity(name = "backlog")
public class BacklogEntry {
  @Id UUID id;
  public String topic;

  /** The Kafka record's value. */
  public String value;

  public int attempts;
  boolean slow;
  @Nullable String job;

  BacklogEntry() {}

  public BacklogEntry(Event event, String value, boolean slow) {
    id = UUID.randomUUID();
    topic = Topic.of(event.getClass()).toString();
    job = event.job().orElse(null);
    this.value = value;
    this.slow = slow;
  }
}
