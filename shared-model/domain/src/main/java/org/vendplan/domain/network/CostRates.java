package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * The costs that belong to no product or van.
 *
 * @param holdingRatePerDay the share of its price that a unit costs for each day in a machine (β)
 * @param operatingRate the share of revenue that goes on operating costs (γ)
 * @param warehouseCostPerUnit money for each unit of mean demand
 */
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

  /** The share of a machine's revenue that goes on operating costs and its site's commission. */
  public double shareOfRevenue(MachineTerms terms) {
    return operatingRate + terms.commission();
  }
}
