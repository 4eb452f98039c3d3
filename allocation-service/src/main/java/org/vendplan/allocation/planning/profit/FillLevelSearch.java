package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;

/**
 * Finds the fill levels that earn most over a gap. They settle the assortment and compartments too:
 * a product takes as many as its level needs. Only the forecast decides whether a move is kept.
 */
final class FillLevelSearch {
  private static final int GUIDED_ROUNDS = 8;

  /** Up to this many products, a thorough search costs next to nothing. */
  static final int FEW_PRODUCTS = 8;

  /** Forecasts times the square of the products, for one polish. */
  private static final long POLISH_WORK = 1_500_000;

  private final SalesForecast forecast;
  private final MachineMarket market;
  private final VisitGap gap;
  private final int[] most;
  private int[] levels;
  private double margin;
  private long work;

  /** {@code most} caps each level, and the start must keep to it and to the compartments. */
  FillLevelSearch(SalesForecast forecast, VisitGap gap, int[] start, int[] most) {
    this.forecast = forecast;
    this.gap = gap;
    this.most = most;
    market = forecast.market();
    levels = start.clone();
    margin = forecast.margin(levels, gap);
  }

  /** Within the pinned layout, or else with any product free to take all compartments. */
  FillLevelSearch(SalesForecast forecast, VisitGap gap, int[] start) {
    this(forecast, gap, start, room(forecast.market()));
  }

  private static int[] room(MachineMarket market) {
    Optional<int[]> pinned = market.pinnedLayout();
    return IntStream.range(0, market.size())
        .map(
            i ->
                market.depth()[i]
                    * pinned.map(layout -> layout[i]).orElse(market.machine().compartments()))
        .toArray();
  }

  int[] levels() {
    return levels;
  }

  double margin() {
    return margin;
  }

  /** Steps towards the guide's proposal: all the way, half way, or one product at a time. */
  FillLevelSearch approach() {
    for (int round = 0; round < GUIDED_ROUNDS; round++) {
      double before = margin;
      int[] target = new GreedyFillLevels(forecast, levels, gap).proposal(most);
      if (!attempt(target.clone()) && !attempt(halfway(target))) {
        for (int product = 0; product < target.length; product++) {
          attempt(oneTowards(target, product));
        }
      }
      if (margin - before <= 1e-4 * Math.abs(margin)) {
        break;
      }
    }
    return this;
  }

  /** Tries what the guide cannot see, since it takes the other products as fixed. */
  FillLevelSearch polish() {
    work = 0;
    for (double before = Double.NEGATIVE_INFINITY;
        margin - before > 1e-5 * Math.abs(margin) && work < POLISH_WORK; ) {
      before = margin;
      tuned();
      exchangeCompartments();
      for (int product = 0; levels.length <= FEW_PRODUCTS && product < levels.length; product++) {
        attemptWithout(product);
      }
    }
    return this;
  }

  /** Moves single levels while that gains. */
  FillLevelSearch tuned() {
    IntStream.range(0, levels.length).forEach(this::tune);
    return this;
  }

  /** A pinned product has a unit in each of its compartments, whether or not that pays. */
  FillLevelSearch withPinnedProducts() {
    Map<String, Integer> fixed = market.machine().pinsOrNone().pinnedProducts();
    if (!fixed.isEmpty()) {
      int[] least = market.byIndex(fixed);
      int[] found = levels;
      levels =
          IntStream.range(0, found.length)
              .map(i -> Math.max(found[i], Math.min(most[i], least[i])))
              .toArray();
      margin = forecast.margin(levels, gap);
    }
    return this;
  }

  private void tune(int product) {
    for (int direction = -1; direction <= 1; direction += 2) {
      int step = 1;
      while (attempt(with(levels, product, levels[product] + direction * step))) {
        step *= 2;
      }
    }
  }

  private void exchangeCompartments() {
    for (int to = 0; to < levels.length && work < POLISH_WORK; to++) {
      int depth = market.depth()[to];
      for (int from = 0;
          from < levels.length && levels[to] % depth == 0 && levels[to] < most[to];
          from++) {
        if (from != to && levels[from] > 0) {
          int[] freed =
              with(levels, from, (compartments(from, levels[from]) - 1) * market.depth()[from]);
          if (attempt(with(freed, to, levels[to] + depth))
              || (depth > 1 && attempt(with(freed, to, levels[to] + (depth + 2) / 3)))) {
            tune(to);
          }
        }
      }
    }
  }

  /** Dropping a product may pay only once its substitutes have been raised. */
  private void attemptWithout(int product) {
    if (levels[product] > 0) {
      attempt(
          new FillLevelSearch(forecast, gap, with(levels, product, 0), with(most, product, 0))
              .approach()
              .tuned()
              .levels);
    }
  }

  private int[] halfway(int[] target) {
    int[] between = new int[levels.length];
    Arrays.setAll(between, i -> (levels[i] + target[i]) / 2);
    for (int i = 0; i < between.length && !fits(between); i++) {
      between[i] =
          Math.max(Math.min(levels[i], target[i]), between[i] - between[i] % market.depth()[i]);
    }
    return between;
  }

  /** Makes room, where it is needed, from products that the target gives less. */
  private int[] oneTowards(int[] target, int product) {
    int[] trial =
        with(
            levels,
            product,
            Math.min(
                target[product],
                (compartments(product, levels[product]) + 1) * market.depth()[product]));
    for (int k = 1; k < trial.length && !fits(trial); k++) {
      int other = (product + k) % trial.length;
      int fewer = compartments(other, trial[other]) - 1;
      if (compartments(other, target[other]) <= fewer) {
        trial[other] = fewer * market.depth()[other];
      }
    }
    return trial;
  }

  private boolean attempt(int[] trial) {
    if (!fits(trial) || Arrays.equals(trial, levels)) {
      return false;
    }
    work += (long) trial.length * trial.length;
    double value = forecast.margin(trial, gap);
    // A gain too small to matter would only fill the machine with stock that never sells.
    boolean better = value > margin + 1e-7 * Math.abs(margin);
    if (better) {
      levels = trial;
      margin = value;
    }
    return better;
  }

  private boolean fits(int[] trial) {
    int used = 0;
    for (int i = 0; i < trial.length; i++) {
      if (trial[i] < 0 || trial[i] > most[i]) {
        return false;
      }
      used += compartments(i, trial[i]);
    }
    return used <= market.machine().compartments();
  }

  private int compartments(int product, int level) {
    return (level + market.depth()[product] - 1) / market.depth()[product];
  }

  private static int[] with(int[] levels, int product, int level) {
    int[] changed = levels.clone();
    changed[product] = level;
    return changed;
  }
}
