package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/** A count of a product's stock. */
public record StockReading(LocalDateTime time, String machine, String product, int stock)
    implements ReportedFact {
  /** Adds the count of another compartment of the same product. */
  public StockReading plus(StockReading other) {
    return new StockReading(time, machine, product, stock + other.stock);
  }
}
