package org.vendplan.domain.event;

import java.util.List;
import java.util.Optional;

/** A service is working on these jobs, or has work for them waiting. So they have not stalled. */
public record JobsHeld(String id, List<String> jobs) implements Event {
  @Override
  public String key() {
    return id;
  }

  @Override
  public Optional<String> job() {
    return Optional.empty();
  }
}
