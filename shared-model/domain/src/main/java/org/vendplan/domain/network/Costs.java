package org.vendplan.domain.network;

/** The rates of the ledger that belong to no product or van. */
public record Costs(
    double holdingRatePerDay,
    double operatingRate,
    double warehouseCostPerUnit,
    double machineCostPerDay) {

  /** What a machine costs a day, whatever it sells. */
  public double fixedPerDay(Machine machine) {
    return warehouseCostPerUnit * machine.totalDemand() + machineCostPerDay;
  }
}
