package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/**
 * The money that a driver took out of a machine at a visit.
 *
 * @param driver empty where the report names nobody
 */
public record CashCollection(LocalDateTime time, String machine, double amount, String driver)
    implements VisitHandover {

  /** It belongs to no product. */
  @Override
  public String product() {
    return "";
  }
}
