package org.vendplan.domain.event;

/** A job finished, failed or was cancelled, so services may stop its work and drop its state. */
public record RunEnded(String run) implements Event {
  @Override
  public String key() {
    return run;
  }
}
