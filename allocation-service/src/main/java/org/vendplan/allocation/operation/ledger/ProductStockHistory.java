package org.vendplan.allocation.operation.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One product in one real machine: what was sold, and the stock at each count. */
public final class ProductStockHistory {
  final Cumulative sold = new Cumulative();
  final Cumulative paid = new Cumulative();

  /** The units for which no amount was reported. */
  final Cumulative unpriced = new Cumulative();

  /** The stock after each count or refill, by minute. */
  final NavigableMap<Double, Integer> counts = new TreeMap<>();

  /**
   * A stretch of time over which the stock changes evenly. It is below 0 where more was sold than
   * counted.
   */
  public record Stretch(double from, double to, double first, double last) {
    double unitMinutes() {
      return (Math.max(0, first) + Math.max(0, last)) / 2 * (to - from) * stocked();
    }

    /** The share of the stretch with something to sell. */
    double stocked() {
      double high = Math.max(first, last);
      double low = Math.min(first, last);
      if (high < 1e-6) {
        return 0;
      }
      return low >= 0 ? 1 : high / (high - low);
    }
  }

  void sell(double from, double to, double units, @Nullable Double amount) {
    sold.add(from, to, units);
    if (amount == null) {
      unpriced.add(from, to, units);
    } else {
      paid.add(from, to, amount);
    }
  }

  /** The last count less what was sold since. Before the first count it is that count. */
  public double stock(double minute) {
    Map.Entry<Double, Integer> count = counts.floorEntry(minute);
    if (count == null) {
      return counts.isEmpty() ? 0 : counts.firstEntry().getValue();
    }
    return count.getValue() - sold.between(count.getKey(), minute);
  }

  public List<Stretch> path(double from, double to) {
    NavigableSet<Double> corners = new TreeSet<>(sold.corners().subSet(from, false, to, false));
    corners.addAll(counts.subMap(from, false, to, false).keySet());
    corners.add(to);
    List<Stretch> path = new ArrayList<>();
    double start = from;
    for (double end : corners) {
      double first = stock(start);
      path.add(
          new Stretch(
              start,
              end,
              first,
              counts.floorKey(start) == null
                  ? first
                  : first - (sold.before(end) - sold.until(start))));
      start = end;
    }
    return path;
  }
}
