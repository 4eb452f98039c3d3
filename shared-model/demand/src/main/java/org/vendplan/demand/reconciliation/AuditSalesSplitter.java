package org.vendplan.demand.reconciliation;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Splits one product's audited sales at the stock counts made meanwhile, so that what sold after a
 * refill comes off the new stock. It takes the audits in order of time.
 */
final class AuditSalesSplitter {
  private final NavigableMap<Double, StockCount> counts;
  private final PlanTimeline timeline;

  /** The stock at the end of the last part; null where it cannot be followed from a count. */
  private @Nullable Double stock;

  AuditSalesSplitter(NavigableMap<Double, StockCount> counts, PlanTimeline timeline) {
    this.counts = counts;
    this.timeline = timeline;
  }

  /**
   * Splits the units that an audit adds. Where no log has sales in its interval, a part is the fall
   * of the stock. Otherwise, and while the stock is unknown, it is in proportion to expected
   * demand.
   */
  List<SalesInterval> split(SalesInterval audit, double units, boolean unlogged) {
    StockCount opening = counts.get(audit.from());
    stock = opening == null ? stock : Double.valueOf(opening.left());
    Double amount = units == 0 ? null : audit.amount();
    List<SalesInterval> parts = new ArrayList<>();
    double start = audit.from();
    double remaining = units;
    for (StockCount count : counts.subMap(audit.from(), false, audit.to(), false).values()) {
      double demandDaysLeft = Math.max(1e-9, timeline.demandDays(start, audit.to()));
      double byDemand = remaining * timeline.demandDays(start, count.minute()) / demandDaysLeft;
      double sold = unlogged && stock != null ? stock - count.found() : byDemand;
      sold = Math.max(0, Math.min(remaining, sold));
      parts.add(new SalesInterval(start, count.minute(), sold, share(amount, sold, audit)));
      remaining -= sold;
      start = count.minute();
      stock = (double) count.left();
    }
    parts.add(new SalesInterval(start, audit.to(), remaining, share(amount, remaining, audit)));
    stock = unlogged && stock != null ? Double.valueOf(stock - remaining) : null;
    return parts;
  }

  private static @Nullable Double share(
      @Nullable Double amount, double units, SalesInterval audit) {
    return amount == null ? null : Double.valueOf(amount * units / audit.units());
  }
}
