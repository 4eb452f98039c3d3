package org.vendplan.demand.fact;

/** What an export says became of a vend. Another export may have the same vend as sold. */
public enum VendOutcome {
  SOLD,
  FAILED,
  REFUNDED
}
