package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/** Something that was reported of one product at one machine, at a local time of its depot. */
public sealed interface ReportedFact
    permits Sale, AuditedSales, StockReading, ReportedRefill, ReportedStockout, VisitHandover {
  LocalDateTime time();

  String machine();

  String product();

  /** The same fact at another time. */
  default ReportedFact at(LocalDateTime time) {
    return with(time, machine(), product());
  }

  /** The same fact, with the names as the network or the sales log spells them. */
  default ReportedFact withNames(String machine, String product) {
    return with(time(), machine, product);
  }

  private ReportedFact with(LocalDateTime time, String machine, String product) {
    if (this instanceof Sale sale) {
      return new Sale(
          time, machine, product, sale.units(), sale.amount(), sale.id(), sale.cashShare());
    } else if (this instanceof AuditedSales sold) {
      return new AuditedSales(sold.from(), time, machine, product, sold.units(), sold.amount());
    } else if (this instanceof StockReading reading) {
      return new StockReading(time, machine, product, reading.stock());
    } else if (this instanceof ReportedRefill refill) {
      return new ReportedRefill(
          time,
          machine,
          product,
          refill.found(),
          refill.filled(),
          refill.removed(),
          refill.slots());
    } else if (this instanceof CashCollection cash) {
      return new CashCollection(time, machine, cash.amount(), cash.driver());
    } else if (this instanceof LeftoverCount leftover) {
      return new LeftoverCount(time, machine, product, leftover.units());
    }
    return new ReportedStockout(time, machine, product);
  }
}
