package org.vendplan.domain.event;

import java.util.List;

/** A heartbeat: a service has work running or waiting for these jobs, so they are not stalled. */
public record JobsHeld(String id, List<String> jobs) implements Event {
  @Override
  public String key() {
    return id;
  }
}
