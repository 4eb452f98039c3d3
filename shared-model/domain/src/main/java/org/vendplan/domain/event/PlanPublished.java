package org.vendplan.domain.event;

import java.util.Optional;
import org.vendplan.domain.plan.Plan;

/** A plan is ready. */
public record PlanPublished(PlanId id, Plan plan) implements Event {
  @Override
  public String key() {
    return id.key();
  }

  @Override
  public Optional<String> job() {
    return Optional.of(id.job());
  }
}
