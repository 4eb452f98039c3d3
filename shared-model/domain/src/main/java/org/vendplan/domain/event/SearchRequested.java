package org.vendplan.domain.event;

import java.util.Optional;

/** A routing job waits for a replica to solve it. Its instance is in routing's database. */
public record SearchRequested(String id) implements Event {
  @Override
  public String key() {
    return id;
  }

  @Override
  public Optional<String> job() {
    return Optional.of(id);
  }
}
