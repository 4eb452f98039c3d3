package org.vendplan.domain.event;

import java.util.Optional;

/** A step on the way to one depot's plan. */
public sealed interface PlanEvent extends Event
    permits PlanRequested, OptionsOffered, CalendarChosen, PlanPublished {
  PlanId id();

  @Override
  default String key() {
    return id().key();
  }

  @Override
  default Optional<String> job() {
    return Optional.of(id().job());
  }
}
