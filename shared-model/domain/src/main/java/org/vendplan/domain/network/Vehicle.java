package org.vendplan.domain.network;

import org.jspecify.annotations.Nullable;

/** A kind of van at one depot. Without a count there are as many as a day needs. */
public record Vehicle(
    String name,
    String depot,
    int capacity,
    double costPerDay,
    double costPerKm,
    @Nullable Integer count,
    Hours shift) {

  public int available() {
    return count == null ? Integer.MAX_VALUE : count;
  }

  Vehicle atMost(int vans) {
    return vans >= available()
        ? this
        : new Vehicle(name, depot, capacity, costPerDay, costPerKm, vans, shift);
  }
}
