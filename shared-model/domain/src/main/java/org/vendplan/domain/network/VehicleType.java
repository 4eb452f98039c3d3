package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A kind of van at one depot. Without a count there are as many as a day needs. */
@Schema(name = "Vehicle")
public record VehicleType(
    String name,
    String depot,
    int capacity,
    double costPerDay,
    double costPerKm,
    @Nullable Integer count,
    DailyHours shift) {

  public int available() {
    return count == null ? Integer.MAX_VALUE : count;
  }

  VehicleType limitedTo(int vans) {
    return vans >= available()
        ? this
        : new VehicleType(name, depot, capacity, costPerDay, costPerKm, vans, shift);
  }
}
