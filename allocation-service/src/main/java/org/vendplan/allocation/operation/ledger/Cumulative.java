package org.vendplan.allocation.operation.ledger;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A running total over time, of amounts that fall at one minute or evenly over a span. */
final class Cumulative {
  /** By minute: the jump there, and the change of slope. */
  private final NavigableMap<Double, double[]> changes = new TreeMap<>();

  /** By minute: the total there, and the slope from there on. Empty until it is needed. */
  private final NavigableMap<Double, double[]> totals = new TreeMap<>();

  void add(double from, double to, double amount) {
    totals.clear();
    if (to <= from) {
      change(to)[0] += amount;
    } else {
      change(from)[1] += amount / (to - from);
      change(to)[1] -= amount / (to - from);
    }
  }

  /** With what falls at this very minute, since a customer at the van's arrival comes first. */
  double until(double minute) {
    if (totals.isEmpty()) {
      changes.forEach(
          (at, change) -> {
            Map.Entry<Double, double[]> last = totals.lastEntry();
            totals.put(
                at,
                new double[] {
                  value(last, at) + change[0], (last == null ? 0 : last.getValue()[1]) + change[1]
                });
          });
    }
    return value(totals.floorEntry(minute), minute);
  }

  double before(double minute) {
    double[] change = changes.get(minute);
    return until(minute) - (change == null ? 0 : change[0]);
  }

  double between(double from, double to) {
    return until(to) - until(from);
  }

  NavigableSet<Double> corners() {
    return changes.navigableKeySet();
  }

  private double[] change(double minute) {
    return changes.computeIfAbsent(minute, at -> new double[2]);
  }

  private static double value(Map.@Nullable Entry<Double, double[]> corner, double minute) {
    return corner == null
        ? 0
        : corner.getValue()[0] + corner.getValue()[1] * (minute - corner.getKey());
  }
}
