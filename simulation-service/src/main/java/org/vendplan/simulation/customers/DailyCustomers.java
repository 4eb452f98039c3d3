package org.vendplan.simulation.customers;

/** A depot's customers of one day. They owe nothing to the policy. */
@FunctionalInterface
public interface DailyCustomers {
  /** Adds those of the machine at this position in the territory. */
  void addArrivals(int machine, CustomerArrivals arrivals);
}
