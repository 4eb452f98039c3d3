package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;

/**
 * The limit max_empty, and the search for the price on a sold-out customer that keeps it.
 *
 * @param maxEmpty the greatest share of a machine's customers who may find a carried first choice
 *     sold out
 */
record ServiceLevel(double maxEmpty) {
  // Plans aim at this share of the limit, less this reserve, since vans come late or run short.
  private static final double AIM = 0.9;
  private static final double RESERVE = 0.004;

  // The range of prices, as multiples of the machine's dearest product's price.
  private static final double LOWEST_PRICE = 0.01;
  private static final double HIGHEST_PRICE = 1000;

  /** These narrow the price down to within 5%. */
  private static final int BISECTIONS = 8;

  /** A limit out of reach gives way to this multiple of the least share that can be reached. */
  private static final double NEAR_BEST = 1.05;

  /**
   * What was planned at a price, and the share of customers that it leaves before an empty
   * compartment.
   */
  record Priced<T>(double price, T plan, double emptyShare) {}

  static Optional<ServiceLevel> of(DepotTerritory territory) {
    return Optional.ofNullable(territory.settings().maxEmpty()).map(ServiceLevel::new);
  }

  boolean isKeptBy(double emptyShare) {
    return emptyShare <= aim();
  }

  private double aim() {
    return Math.max(maxEmpty / 2, AIM * maxEmpty - RESERVE);
  }

  /** Bisects for the lowest price above 0 that keeps the limit, or comes as near as any does. */
  <T> Priced<T> cheapest(MachineMarket market, DoubleFunction<Priced<T>> planAt) {
    double dearest = Math.max(0.01, Arrays.stream(market.price()).max().orElse(0));
    double fails = LOWEST_PRICE * dearest;
    Priced<T> best = planAt.apply(HIGHEST_PRICE * dearest);
    double target = isKeptBy(best.emptyShare()) ? aim() : NEAR_BEST * best.emptyShare();
    if (best.emptyShare() <= maxEmpty) {
      target = Math.min(target, maxEmpty);
    }
    for (int step = 0; step < BISECTIONS; step++) {
      Priced<T> middle = planAt.apply(Math.sqrt(fails * best.price()));
      if (middle.emptyShare() <= target) {
        best = middle;
      } else {
        fails = middle.price();
      }
    }
    return best;
  }
}
