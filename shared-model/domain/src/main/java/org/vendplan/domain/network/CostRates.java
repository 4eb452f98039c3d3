package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The rates of the ledger that belong to no product or van. */
@Schema(name = "Costs")
public record CostRates(
    double holdingRatePerDay,
    double operatingRate,
    double warehouseCostPerUnit,
    double machineCostPerDay) {

  /** What a machine costs a day, whatever it sells. */
  public double fixedPerDay(Machine machine) {
    return warehouseCostPerUnit * machine.totalDemand() + machineCostPerDay;
  }
}
