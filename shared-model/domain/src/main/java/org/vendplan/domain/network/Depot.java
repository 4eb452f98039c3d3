package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** Where vans load, and begin and end their day. */
public record Depot(String name, Location place, @Nullable String timeZone) {
  /** In the network's time zone. */
  public Depot(String name, Location place) {
    this(name, place, null);
  }
}
