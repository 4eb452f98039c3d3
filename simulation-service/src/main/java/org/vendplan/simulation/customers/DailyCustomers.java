package org.vendplan.simulation.customers;

/** A depot's customers of one day, which are the same under every policy. */
@FunctionalInterface
public interface DailyCustomers {
  /** Adds the customers of the machine at this index in the territory, in order of time. */
  void addArrivals(int machine, CustomerArrivals arrivals);
}
