package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/** Something that happened at a machine, at a local time of its depot. */
public sealed interface ReportedFact
    permits Sale, AuditedSales, StockReading, ReportedRefill, ReportedStockout {
  LocalDateTime time();

  String machine();

  String product();
}
