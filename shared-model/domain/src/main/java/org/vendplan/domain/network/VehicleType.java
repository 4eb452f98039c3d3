package org.vendplan.domain.network;

import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A type of van at one depot.
 *
 * @param capacity in units, of any product
 * @param costPerDay paid for each day on which a van leaves the depot
 * @param count null where there are as many as a day needs
 */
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

  VehicleType limitedTo(Map<String, Integer> limitByType) {
    int limit = limitByType.getOrDefault(name, Integer.MAX_VALUE);
    return limit >= available()
        ? this
        : new VehicleType(name, depot, capacity, costPerDay, costPerKm, limit, shift);
  }
}
