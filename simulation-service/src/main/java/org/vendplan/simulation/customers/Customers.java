package org.vendplan.simulation.customers;

/** A depot's customers of one day. They owe nothing to the policy. */
@FunctionalInterface
public interface Customers {
  /** Adds those of the machine at this position in the territory. */
  void arriveAt(int machine, Arrivals arrivals);
}
