package org.vendplan.allocation.operation.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Shares one product's audited sales between the counts made meanwhile, so that what sold after a
 * refill comes off the new stock. It takes the audits in order of time.
 */
final class Spread {
  private final NavigableMap<Double, Count> counts;
  private final PlanTimeline timeline;

  /** At the end of the last audit; null until there has been a count. */
  private @Nullable Double stock;

  record Part(double from, double to, double units) {}

  Spread(NavigableMap<Double, Count> counts, PlanTimeline timeline) {
    this.counts = counts;
    this.timeline = timeline;
  }

  /** {@code alone} says that no log has any of these sales, so that the stock can be followed. */
  List<Part> of(double from, double to, double units, boolean alone) {
    Count opening = counts.get(from);
    Double level = opening == null ? stock : Double.valueOf(opening.after());
    List<Part> parts = new ArrayList<>();
    double start = from;
    double left = units;
    for (Count count : counts.subMap(from, false, to, false).values()) {
      double sold =
          alone && level != null
              ? level - count.before()
              : left
                  * timeline.demandDays(start, count.minute())
                  / Math.max(1e-9, timeline.demandDays(start, to));
      sold = Math.max(0, Math.min(left, sold));
      parts.add(new Part(start, count.minute(), sold));
      left -= sold;
      start = count.minute();
      level = (double) count.after();
    }
    parts.add(new Part(start, to, left));
    stock = alone && level != null ? Double.valueOf(level - left) : null;
    return parts;
  }
}
