package org.vendplan.allocation.operation.ledger;

import static java.util.Objects.requireNonNull;
import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.vendplan.demand.reconciliation.RunningTotal;
import org.vendplan.demand.reconciliation.SalesInterval;

/** One product in one real machine: its sales, and its stock over time. */
public final class ProductStockHistory {
  /** Less stock than this is rounding noise. */
  static final double EMPTY = 1e-6;

  private final RunningTotal sold;
  private final RunningTotal paid;

  /** The units for which no amount was reported. */
  private final RunningTotal unpriced;

  /** The stock after each count or refill, by minute; there is at least one. */
  private final NavigableMap<Double, Integer> counts;

  /** The stock changes linearly in it, and is below 0 where more was sold than counted. */
  record StockSegment(double from, double to, double startStock, double endStock) {
    double unitMinutes() {
      return (Math.max(0, startStock) + Math.max(0, endStock)) / 2 * (to - from) * shareInStock();
    }

    double daysSoldOut() {
      return (1 - shareInStock()) * (to - from) / MINUTES_PER_DAY;
    }

    double shareInStock() {
      double high = Math.max(startStock, endStock);
      double low = Math.min(startStock, endStock);
      if (high < EMPTY) {
        return 0;
      }
      return low >= 0 ? 1 : high / (high - low);
    }
  }

  ProductStockHistory(List<SalesInterval> sales, NavigableMap<Double, Integer> counts) {
    this.counts = counts;
    sold = RunningTotal.ofUnits(sales);
    var priced = sales.stream().filter(sale -> sale.amount() != null).toList();
    paid = new RunningTotal(priced, sale -> requireNonNull(sale.amount()));
    unpriced = RunningTotal.ofUnits(sales.stream().filter(sale -> sale.amount() == null).toList());
  }

  /** The last count less what was sold since. Before the first count it is that count. */
  public double stock(double minute) {
    Map.Entry<Double, Integer> count = counts.floorEntry(minute);
    return count == null
        ? counts.firstEntry().getValue()
        : count.getValue() - sold.between(count.getKey(), minute);
  }

  RunningTotal sold() {
    return sold;
  }

  double lastCountMinute() {
    return counts.lastKey();
  }

  double unitsSold(double from, double to) {
    return sold.between(from, to);
  }

  /** Rounds the running total, so that the days' whole units add up to it. */
  int wholeUnitsSold(double from, double to) {
    return (int) (Math.round(sold.until(to)) - Math.round(sold.until(from)));
  }

  /** The amounts reported, and the listed price for the sales without one. */
  double revenue(double from, double to, double price) {
    return paid.between(from, to) + price * unpriced.between(from, to);
  }

  List<StockSegment> segments(double from, double to) {
    NavigableSet<Double> ends = new TreeSet<>(counts.subMap(from, false, to, false).keySet());
    sold.breakpointsBetween(from, to).forEach(ends::add);
    ends.add(to);
    List<StockSegment> segments = new ArrayList<>();
    double start = from;
    for (double end : ends) {
      double stock = stock(start);
      double fall = start < counts.firstKey() ? 0 : sold.before(end) - sold.until(start);
      segments.add(new StockSegment(start, end, stock, stock - fall));
      start = end;
    }
    return segments;
  }
}
