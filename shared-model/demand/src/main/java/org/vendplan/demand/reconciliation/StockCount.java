package org.vendplan.demand.reconciliation;

/** A product's stock just before and just after a minute. */
public record StockCount(double time, Kind kind, int found, int left) {
  /** Of several counts at one instant, the earliest kind here says the most. */
  public enum Kind {
    FILLING,
    SOLD_OUT,
    READING
  }
}
