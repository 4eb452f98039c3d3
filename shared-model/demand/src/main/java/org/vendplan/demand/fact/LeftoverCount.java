package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/**
 * The units that were packed for a visit, and that the warehouse counted back. The time is the
 * visit's.
 */
public record LeftoverCount(LocalDateTime time, String machine, String product, int units)
    implements VisitHandover {

  /** Adds the line of another slot of the same product. */
  public LeftoverCount plus(LeftoverCount line) {
    return new LeftoverCount(time, machine, product, units + line.units);
  }
}
