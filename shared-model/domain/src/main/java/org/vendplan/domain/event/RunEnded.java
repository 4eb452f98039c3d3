package org.vendplan.domain.event;

import java.util.Optional;

/** A run finished, failed or was cancelled: work for it may stop, and its state may go. */
public record RunEnded(String run) implements Event {
  @Override
  public String key() {
    return run;
  }

  @Override
  public Optional<String> job() {
    return Optional.empty();
  }
}
