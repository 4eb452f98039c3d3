package org.vendplan.allocation.operation.ledger;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.reconciliation.RunningTotal;
import org.vendplan.demand.reconciliation.SalesReconciliation;
import org.vendplan.demand.reconciliation.StockCount;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Finds the refills that only a machine's sales show: it has sold more than it held. Each is put on
 * the last routed day before, or else where the stock ran out, and brings the products to their
 * usual levels. From then until the next count, routed visits are taken as made.
 */
final class UnreportedRefills {
  private static final double JUST_BEFORE = 1.0 / 60;

  private final NavigableSet<Double> found = new TreeSet<>();
  private final List<Stock> products = new ArrayList<>();
  private final NavigableSet<Double> knownVisits;
  private final NavigableSet<Double> realCounts = new TreeSet<>();
  private final NavigableSet<Integer> routedDays;
  private final int firstOpenDay;
  private final double midShift;

  /** One product. Refills are added to {@code levels}, which begins with its counts. */
  private record Stock(
      RunningTotal sold,
      NavigableMap<Double, StockCount> counted,
      NavigableMap<Double, Integer> levels,
      int openingLevel) {
    /** What its last reported refill left, or else the most that it has held. */
    int usualLevel(double minute) {
      Collection<StockCount> earlier = counted.headMap(minute, true).descendingMap().values();
      return earlier.stream()
          .filter(StockCount::isRefill)
          .map(StockCount::left)
          .findFirst()
          .orElseGet(() -> earlier.stream().map(StockCount::left).reduce(openingLevel, Math::max));
    }
  }

  /**
   * When a product's stock ran out, the count before, and the end of the sale that went beyond it.
   */
  private record Overrun(Stock product, double counted, double ranOut, double soldBy) {}

  UnreportedRefills(
      NavigableSet<Double> knownVisits,
      NavigableSet<Integer> routedDays,
      int firstOpenDay,
      double midShift) {
    this.knownVisits = knownVisits;
    this.routedDays = routedDays;
    this.firstOpenDay = firstOpenDay;
    this.midShift = midShift;
  }

  void addProduct(
      RunningTotal sold,
      NavigableMap<Double, StockCount> counted,
      NavigableMap<Double, Integer> levels,
      int openingLevel) {
    products.add(new Stock(sold, counted, levels, openingLevel));
    realCounts.addAll(counted.keySet());
  }

  /** Adds the refills to the products' levels, and returns the minutes of the visits. */
  NavigableSet<Double> find() {
    for (Overrun next = firstOverrun(Double.NEGATIVE_INFINITY);
        next != null;
        next = firstOverrun(next.ranOut)) {
      explain(next);
    }
    return found;
  }

  private void explain(Overrun overrun) {
    Stock product = overrun.product;
    Double before = knownVisits.floor(overrun.ranOut);
    Double after = knownVisits.higher(overrun.ranOut);
    if (before != null && before > overrun.counted) {
      refill(product, before);
      return;
    }
    // A visit soon after was made earlier than its report says.
    boolean misdated = after != null && after < overrun.ranOut + MINUTES_PER_DAY;
    Integer routed = routedDays.floor((int) Math.floor(overrun.ranOut / MINUTES_PER_DAY) + 1);
    double onRoute = routed == null ? overrun.counted : Math.min(overrun.ranOut, minuteOf(routed));
    double minute = misdated || onRoute <= overrun.counted ? overrun.ranOut : onRoute;
    if (!misdated) {
      visit(minute);
      takeRoutedVisitsAsMade(minute);
    }
    if (minute == overrun.ranOut) {
      int needed = (int) Math.ceil(product.sold.between(minute, overrun.soldBy));
      product.levels.put(minute, Math.max(needed, product.usualLevel(minute)));
    }
  }

  private void takeRoutedVisitsAsMade(double since) {
    double nextCount =
        Objects.requireNonNullElse(realCounts.higher(since), Double.POSITIVE_INFINITY);
    for (int day : routedDays.headSet(firstOpenDay, false)) {
      if (PlanTimeline.startOf(day) > since && PlanTimeline.startOf(day + 1) < nextCount) {
        visit(minuteOf(day));
      }
    }
  }

  private void visit(double minute) {
    if (found.add(minute)) {
      products.forEach(product -> refill(product, minute));
    }
  }

  private static void refill(Stock product, double minute) {
    if (product.usualLevel(minute) > 0) {
      product.levels.putIfAbsent(minute, product.usualLevel(minute));
    }
  }

  private double minuteOf(int day) {
    return PlanTimeline.startOf(day) + midShift;
  }

  private @Nullable Overrun firstOverrun(double since) {
    return products.stream()
        .flatMap(product -> firstOverrun(product, since).stream())
        .min(Comparator.comparingDouble(Overrun::ranOut))
        .orElse(null);
  }

  private Optional<Overrun> firstOverrun(Stock product, double since) {
    double first =
        Objects.requireNonNullElse(product.levels.floorKey(since), product.levels.firstKey());
    for (var level : product.levels.tailMap(first, true).entrySet()) {
      double from = level.getKey();
      double to = Objects.requireNonNullElse(product.levels.higherKey(from), Double.MAX_VALUE);
      // An opening level that a count follows was only a guess.
      boolean guessed =
          !product.counted.containsKey(from)
              && !found.contains(from)
              && product.counted.containsKey(to);
      double end = Math.min(to, product.sold.end());
      if (!guessed
          && end > from
          && product.sold.between(from, end) > level.getValue() + SalesReconciliation.MISCOUNT
          && product.usualLevel(from) > 0
          && product.usualLevel(end - JUST_BEFORE) > 0) {
        Overrun overrun = overrunAfter(product, from, level.getValue(), end);
        if (overrun.ranOut < overrun.soldBy && !product.levels.containsKey(overrun.ranOut)) {
          return Optional.of(overrun);
        }
      }
    }
    return Optional.empty();
  }

  /** Sales are linear between their breakpoints, and jump at them. */
  private static Overrun overrunAfter(Stock product, double from, int level, double end) {
    RunningTotal sold = product.sold;
    double last = from;
    for (double next :
        DoubleStream.concat(sold.breakpointsBetween(from, end), DoubleStream.of(end)).toArray()) {
      if (sold.between(from, next) > level + ProductStockHistory.EMPTY) {
        double left = level - sold.between(from, last);
        double spread = sold.before(next) - sold.until(last);
        double ranOut =
            spread > left + ProductStockHistory.EMPTY
                ? last + (next - last) * left / spread
                : next - JUST_BEFORE;
        return new Overrun(product, from, Math.max(ranOut, from + (next - from) / 1000), next);
      }
      last = next;
    }
    return new Overrun(product, from, end, end);
  }
}
