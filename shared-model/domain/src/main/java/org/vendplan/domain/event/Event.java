package org.vendplan.domain.event;

import java.util.Optional;

/** A fact on a topic. Its identity comes from its content, so a repeat is known as one. */
public sealed interface Event
    permits NetworkChecked,
        PlanEvent,
        DayEvent,
        SearchRequested,
        RunEnded,
        JobsHeld,
        FieldReported,
        LedgerPosted,
        DeadLetter {

  /** The Kafka key. */
  String key();

  /** Unique within the topic. */
  default String identity() {
    return key();
  }

  /** The job that cannot go on if this event cannot be handled. */
  Optional<String> job();
}
