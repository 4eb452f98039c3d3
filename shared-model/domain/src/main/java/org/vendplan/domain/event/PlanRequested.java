package org.vendplan.domain.event;

import java.util.Optional;

/** A job needs a plan. */
public record PlanRequested(PlanId id) implements Event {
  @Override
  public String key() {
    return id.key();
  }

  @Override
  public Optional<String> job() {
    return Optional.of(id.job());
  }
}
