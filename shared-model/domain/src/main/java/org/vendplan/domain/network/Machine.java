package org.vendplan.domain.network;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A vending machine.
 *
 * @param compartments its spirals or columns, each of which holds one product
 * @param compartmentCapacity the units that one holds, unless the product states its own number
 * @param serviceMinutes how long a refill takes
 * @param open when a van may arrive
 * @param telemetry whether it reports its stock each morning
 * @param demand the mean number of customers a day whose first choice is each product; with a
 *     forecast, in the present season and leaving out the days when it is shut
 * @param site machines of one site share their customers' habits and their door
 * @param forecast null where demand is stated, and follows the network's profiles
 */
public record Machine(
    @MachineName String name,
    Location place,
    String depot,
    int compartments,
    int compartmentCapacity,
    double serviceMinutes,
    DailyHours open,
    boolean telemetry,
    Map<@ProductName String, Double> demand,
    @Nullable PinnedChoices pins,
    @Nullable String site,
    @Nullable MachineForecast forecast) {
  /** One with no site and no forecast. */
  public Machine(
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
        pins,
        null,
        null);
  }

  public PinnedChoices pinsOrNone() {
    return pins == null ? PinnedChoices.NONE : pins;
  }

  /** Customers a day. A stream would round the sum differently, and so change seeded results. */
  public double totalDemand() {
    double total = 0;
    for (double mean : demand.values()) {
      total += mean;
    }
    return total;
  }

  public Machine withDemand(Map<String, Double> demand) {
    return with(compartments, telemetry, demand, pins);
  }

  public Machine withForecast(Map<String, Double> demand, MachineForecast forecast) {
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
        pins,
        site,
        forecast);
  }

  public Machine withPins(PinnedChoices pins) {
    return with(compartments, telemetry, demand, pins.equals(PinnedChoices.NONE) ? null : pins);
  }

  public Machine withTelemetry(boolean telemetry) {
    return with(compartments, telemetry, demand, pins);
  }

  Machine with(
      int compartments,
      boolean telemetry,
      Map<String, Double> demand,
      @Nullable PinnedChoices pins) {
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
        pins,
        site,
        forecast);
  }
}
