package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.MachineMarket;

/**
 * A local search for the fill levels that earn most over a gap. They settle the assortment and
 * compartments too: a product takes as many as its level needs. The forecast judges every move.
 */
final class FillLevelSearch {
  /** Up to this many products, a thorough search costs next to nothing. */
  static final int FEW_PRODUCTS = 8;

  private static final int GREEDY_ROUNDS = 8;

  /** Forecasts times the square of the products, for one polish. */
  private static final long POLISH_WORK_LIMIT = 1_500_000;

  private final SalesForecast forecast;
  private final MachineMarket market;
  private final VisitGap gap;
  private final int[] minLevels;
  private final int[] maxLevels;
  private int[] levels;
  private double margin;
  private long work;

  /** The start must keep to the maximum levels, and fit the machine's compartments. */
  FillLevelSearch(SalesForecast forecast, VisitGap gap, int[] start, int[] maxLevels) {
    this.forecast = forecast;
    this.gap = gap;
    this.maxLevels = maxLevels;
    market = forecast.market();
    minLevels = new int[start.length];
    levels = start.clone();
    for (int i = 0; i < levels.length; i++) {
      minLevels[i] = market.mustStock(i) ? Math.min(1, maxLevels[i]) : 0;
      levels[i] = Math.max(levels[i], minLevels[i]);
    }
    margin = forecast.margin(levels, gap);
  }

  int[] levels() {
    return levels;
  }

  double margin() {
    return margin;
  }

  /** Steps towards the greedy proposal: all the way, half way, or one product at a time. */
  FillLevelSearch followGreedy() {
    for (int round = 0; round < GREEDY_ROUNDS; round++) {
      double before = margin;
      int[] target = new GreedyFillLevels(forecast, levels, gap).propose(maxLevels);
      if (!keepIfBetter(target.clone()) && !keepIfBetter(halfwayTo(target))) {
        market.indices().forEach(product -> keepIfBetter(oneProductTowards(target, product)));
      }
      if (margin - before <= 1e-4 * Math.abs(margin)) {
        break;
      }
    }
    return this;
  }

  /** Tries moves that the greedy proposal misses, since it takes the other products as fixed. */
  FillLevelSearch polish() {
    work = 0;
    double before = Double.NEGATIVE_INFINITY;
    while (margin - before > 1e-5 * Math.abs(margin) && work < POLISH_WORK_LIMIT) {
      before = margin;
      tuneLevels();
      exchangeCompartments();
      if (levels.length <= FEW_PRODUCTS) {
        market.indices().forEach(this::tryDropping);
      }
    }
    return this;
  }

  /** Lowers and raises each level in turn, by doubling steps, while that gains. */
  FillLevelSearch tuneLevels() {
    market.indices().forEach(this::tuneLevel);
    return this;
  }

  /** Raises the levels to the least that the layout must hold, whether or not that pays. */
  FillLevelSearch raiseToLeastLevelsOf(int[] layout) {
    int[] least = market.leastLevelsOf(layout);
    levels = market.indices().map(i -> Math.max(levels[i], least[i])).toArray();
    margin = forecast.margin(levels, gap);
    return this;
  }

  private void tuneLevel(int product) {
    for (int direction = -1; direction <= 1; direction += 2) {
      int step = 1;
      while (keepIfBetter(with(levels, product, levels[product] + direction * step))) {
        step *= 2;
      }
    }
  }

  /** Gives another's compartment to a product whose own are full, filled wholly or by a third. */
  private void exchangeCompartments() {
    for (int to = 0; to < levels.length && work < POLISH_WORK_LIMIT; to++) {
      int depth = market.depth()[to];
      for (int from = 0; from < levels.length; from++) {
        if (from != to
            && levels[from] > 0
            && levels[to] % depth == 0
            && levels[to] < maxLevels[to]) {
          int[] freed = with(levels, from, capacityAfterAdding(from, levels[from], -1));
          if (keepIfBetter(with(freed, to, levels[to] + depth))
              || (depth > 1 && keepIfBetter(with(freed, to, levels[to] + (depth + 2) / 3)))) {
            tuneLevel(to);
          }
        }
      }
    }
  }

  /** Dropping a product may pay only once its substitutes have been raised. */
  private void tryDropping(int product) {
    if (levels[product] > 0 && minLevels[product] == 0) {
      var without =
          new FillLevelSearch(forecast, gap, with(levels, product, 0), with(maxLevels, product, 0));
      keepIfBetter(without.followGreedy().tuneLevels().levels);
    }
  }

  /** Rounds levels down to whole compartments until they fit. */
  private int[] halfwayTo(int[] target) {
    int[] halfway = market.indices().map(i -> (levels[i] + target[i]) / 2).toArray();
    for (int i = 0; i < halfway.length && !fits(halfway); i++) {
      int roundedDown = halfway[i] - halfway[i] % market.depth()[i];
      halfway[i] = Math.max(Math.min(levels[i], target[i]), roundedDown);
    }
    return halfway;
  }

  /** Adds at most one compartment, if need be from a product that the target gives fewer. */
  private int[] oneProductTowards(int[] target, int product) {
    int level = Math.min(target[product], capacityAfterAdding(product, levels[product], 1));
    int[] candidate = with(levels, product, level);
    for (int k = 1; k < candidate.length && !fits(candidate); k++) {
      int other = (product + k) % candidate.length;
      int lowered = capacityAfterAdding(other, candidate[other], -1);
      if (target[other] <= lowered) {
        candidate[other] = lowered;
      }
    }
    return candidate;
  }

  private boolean keepIfBetter(int[] candidate) {
    if (!fits(candidate) || Arrays.equals(candidate, levels)) {
      return false;
    }
    work += (long) candidate.length * candidate.length;
    double candidateMargin = forecast.margin(candidate, gap);
    // A gain too small to matter would only fill the machine with stock that never sells.
    boolean better = candidateMargin > margin + 1e-7 * Math.abs(margin);
    if (better) {
      levels = candidate;
      margin = candidateMargin;
    }
    return better;
  }

  private boolean fits(int[] candidate) {
    int used = 0;
    for (int i = 0; i < candidate.length; i++) {
      if (candidate[i] < minLevels[i] || candidate[i] > maxLevels[i]) {
        return false;
      }
      used += market.compartmentsFor(i, candidate[i]);
    }
    return used <= market.machine().compartments();
  }

  /** The units that a product holds in the compartments that this level needs, and so many more. */
  private int capacityAfterAdding(int product, int level, int compartments) {
    return (market.compartmentsFor(product, level) + compartments) * market.depth()[product];
  }

  private static int[] with(int[] levels, int product, int level) {
    int[] changed = levels.clone();
    changed[product] = level;
    return changed;
  }
}
