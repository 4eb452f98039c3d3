package org.vendplan.domain.event;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.calendar.MachineOptions;

/** What each machine of a depot would earn for each gap between visits. */
public record OptionsOffered(PlanId id, List<MachineOptions> machines) implements Event {
  @Override
  public String key() {
    return id.key();
  }

  @Override
  public Optional<String> job() {
    return Optional.of(id.job());
  }
}
