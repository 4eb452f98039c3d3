package org.vendplan.domain.network;

import java.util.Map;

/** A vending machine, with the mean daily number of first choices for each product. */
public record Machine(
    String name,
    Place place,
    String depot,
    int compartments,
    int compartmentCapacity,
    double serviceMinutes,
    Hours open,
    boolean telemetry,
    Map<String, Double> demand) {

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
        dailyMeans);
  }

  public double totalDemand() {
    double total = 0;
    for (double mean : demand.values()) {
      total += mean;
    }
    return total;
  }
}
