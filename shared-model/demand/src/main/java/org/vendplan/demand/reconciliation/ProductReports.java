package org.vendplan.demand.reconciliation;

import static java.util.Comparator.comparingDouble;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.vendplan.demand.fact.AuditedSales;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;

/** What the three sources say of one product at one machine, before they are reconciled. */
public record ProductReports(
    List<SalesInterval> logged, List<SalesInterval> audited, List<StockCount> counts) {
  public static ProductReports empty() {
    return new ProductReports(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** A sale at midnight has only a date, and so is spread over that day. */
  public void add(ReportedFact fact, ToDoubleFunction<LocalDateTime> minuteOf) {
    double minute = minuteOf.applyAsDouble(fact.time());
    if (fact instanceof Sale sale) {
      double end = sale.hasTimeOfDay() ? minute : minute + MINUTES_PER_DAY;
      logged.add(new SalesInterval(minute, end, sale.units(), sale.amount()));
    } else if (fact instanceof AuditedSales sales) {
      double start = minuteOf.applyAsDouble(sales.from());
      audited.add(new SalesInterval(start, minute, sales.units(), sales.amount()));
    } else if (fact instanceof ReportedRefill refill) {
      counts.add(new StockCount(minute, StockCount.Kind.REFILL, refill.found(), refill.left()));
    } else if (fact instanceof StockReading reading) {
      counts.add(new StockCount(minute, StockCount.Kind.READING, reading.stock(), reading.stock()));
    } else {
      counts.add(new StockCount(minute, StockCount.Kind.SOLD_OUT, 0, 0));
    }
  }

  public boolean hasAudits() {
    return !audited.isEmpty();
  }

  /** In order of time. Of two audited intervals that overlap, the one that ends first is kept. */
  List<SalesInterval> distinctAudits() {
    List<SalesInterval> distinct = new ArrayList<>();
    double end = Double.NEGATIVE_INFINITY;
    for (SalesInterval audit :
        audited.stream().sorted(comparingDouble(SalesInterval::to)).toList()) {
      if (audit.from() >= end && audit.from() < audit.to() && audit.units() >= 0) {
        distinct.add(audit);
        end = audit.to();
      }
    }
    return distinct;
  }
}
