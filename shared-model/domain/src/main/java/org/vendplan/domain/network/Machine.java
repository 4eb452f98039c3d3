package org.vendplan.domain.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A vending machine, with the mean daily number of first choices for each product. */
public record Machine(
    String name,
    Location place,
    String depot,
    int compartments,
    int compartmentCapacity,
    double serviceMinutes,
    DailyHours open,
    boolean telemetry,
    Map<String, Double> demand,
    @Nullable PinnedChoices pins) {
  public Machine(
      String name,
      Location place,
      String depot,
      int compartments,
      int compartmentCapacity,
      double serviceMinutes,
      DailyHours open,
      boolean telemetry,
      Map<String, Double> demand) {
    this(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        null);
  }

  public Machine withDemand(Map<String, Double> dailyMeans) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        dailyMeans,
        pins);
  }

  public Machine withPins(PinnedChoices other) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        telemetry,
        demand,
        other.equals(PinnedChoices.NONE) ? null : other);
  }

  public Machine withTelemetry(boolean reports) {
    return new Machine(
        name,
        place,
        depot,
        compartments,
        compartmentCapacity,
        serviceMinutes,
        open,
        reports,
        demand,
        pins);
  }

  public PinnedChoices pinsOrNone() {
    return pins == null ? PinnedChoices.NONE : pins;
  }

  public double totalDemand() {
    double total = 0;
    for (double mean : demand.values()) {
      total += mean;
    }
    return total;
  }
}
