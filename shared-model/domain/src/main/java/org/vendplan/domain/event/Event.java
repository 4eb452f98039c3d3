package org.vendplan.domain.event;

import java.util.Optional;

/** A fact on a topic. Its identity comes from its content, so a repeat is recognised. */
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

  /** The job that fails if this event cannot be handled, where there is one. */
  default Optional<String> job() {
    return Optional.empty();
  }
}
