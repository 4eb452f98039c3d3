package org.vendplan.routing.search;

/**
 * The prices of overload and time warp, adapted so that the search is feasible part of the time.
 */
final class AdaptivePenalties {
  private static final double TARGET_FEASIBLE_SHARE = 0.15;

  // A price's bounds, as multiples of its initial value.
  private static final double MIN_FACTOR = 0.01;
  private static final double MAX_FACTOR = 1e7;

  private static final double BUDGET_SHARE_PER_UPDATE = 0.0005;

  /** However short the search, a price can grow by this power of e in it. */
  private static final double LOG_GROWTH_PER_SEARCH = 25;

  /** Fast swings shake a search out of a local optimum, but with more stops they do more harm. */
  private static final double MAX_STOPS_TO_SWING = 170;

  double overloadPrice;
  double warpPrice;

  // The periodic search counts only a share of the vans' fixed cost, and charges the rest by visit.
  double fixedCostShare = 1;
  double visitCharge;

  private final double initialOverloadPrice;
  private final double initialWarpPrice;
  private final double minLogStep;
  private double spentAtUpdate;

  // Solutions since the last update.
  private int observed;
  private int feasible;
  private int withinCapacity;
  private int onTime;

  AdaptivePenalties(double overloadPrice, double warpPrice, int stops) {
    this.overloadPrice = overloadPrice;
    this.warpPrice = warpPrice;
    initialOverloadPrice = overloadPrice;
    initialWarpPrice = warpPrice;
    minLogStep = 0.1 * Math.min(1, MAX_STOPS_TO_SWING * MAX_STOPS_TO_SWING / stops / stops);
  }

  /** Prices at which no limit is ever broken. */
  static AdaptivePenalties prohibitive() {
    return new AdaptivePenalties(1e100, 1e100, 1);
  }

  double penalizedCost(LinkedRoutes routes) {
    return routes.cost
        - (1 - fixedCostShare) * routes.fleet.fixedCost
        + visitCharge * routes.servedCount
        + overloadPrice * routes.overload
        + warpPrice * routes.timeWarp();
  }

  void observe(boolean isWithinCapacity, boolean isOnTime) {
    withinCapacity += isWithinCapacity ? 1 : 0;
    onTime += isOnTime ? 1 : 0;
    feasible += isWithinCapacity && isOnTime ? 1 : 0;
    observed++;
  }

  /** Updates the prices, if enough of the budget has been spent since the last update. */
  void adapt(double spent) {
    double elapsed = spent - spentAtUpdate;
    if (observed > 0 && elapsed >= BUDGET_SHARE_PER_UPDATE) {
      double logStep = Math.min(2, Math.max(minLogStep, LOG_GROWTH_PER_SEARCH * elapsed));
      double step = StrictMath.exp(logStep);
      overloadPrice = adapted(overloadPrice, initialOverloadPrice, withinCapacity, step);
      warpPrice = adapted(warpPrice, initialWarpPrice, onTime, step);
      spentAtUpdate = spent;
      observed = feasible = withinCapacity = onTime = 0;
    }
  }

  /** Prices fall only when both limits hold at once, or one could be traded for the other. */
  private double adapted(double price, double initial, int timesLimitHeld, double step) {
    if (feasible >= TARGET_FEASIBLE_SHARE * observed) {
      return Math.max(initial * MIN_FACTOR, price / step);
    }
    return timesLimitHeld == observed ? price : Math.min(initial * MAX_FACTOR, price * step);
  }
}
