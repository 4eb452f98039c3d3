package org.vendplan.routing.search;

/** The prices of overload and lateness, steered so that the search is feasible part of the time. */
final class AdaptivePenalties {
  private static final double FEASIBLE_SHARE = 0.15;

  /** How far a price may fall below its first value, and rise above it. */
  private static final double FLOOR = 0.01;

  private static final double RANGE = 1e7;

  /** The prices change after each such share of the effort. */
  private static final double PERIOD = 0.0005;

  /** However short the search, a price can grow by this power of e in it. */
  private static final double SWEEP = 25;

  /**
   * Up to this many stops, prices swing fast, which shakes a search out of a dead end. A larger
   * problem takes too long to mend what each swing breaks.
   */
  private static final double NIMBLE = 170;

  double load;
  double time;

  /** The part of a van's fixed cost that counts, and what each visit pays in place of the rest. */
  double vanShare = 1;

  double visit;

  private final double firstLoad;
  private final double firstTime;
  private double steeredAt;
  private int seen;
  private int feasible;
  private int light;
  private int punctual;

  private final double leastStep;

  AdaptivePenalties(double load, double time, int stops) {
    leastStep = 0.1 * Math.min(1, NIMBLE * NIMBLE / stops / stops);
    this.load = load;
    this.time = time;

    firstLoad = load;
    firstTime = time;
  }

  /** Prices at which no limit is ever broken. */
  static AdaptivePenalties strict() {
    return new AdaptivePenalties(1e100, 1e100, 1);
  }

  double costOf(LinkedRoutes tours) {
    return tours.cost
        - (1 - vanShare) * tours.fleet.fixedCost
        + visit * tours.served
        + load * tours.overload
        + time * tours.lateness();
  }

  void observe(boolean withinCapacity, boolean inTime) {
    light += withinCapacity ? 1 : 0;
    punctual += inTime ? 1 : 0;
    feasible += withinCapacity && inTime ? 1 : 0;
    seen++;
  }

  void steer(double spent) {
    if (seen > 0 && spent - steeredAt >= PERIOD) {
      double step = StrictMath.exp(Math.min(2, Math.max(leastStep, SWEEP * (spent - steeredAt))));
      load = steered(load, firstLoad, light, step);
      time = steered(time, firstTime, punctual, step);
      steeredAt = spent;
      seen = 0;
      feasible = 0;
      light = 0;
      punctual = 0;
    }
  }

  /**
   * No price falls until both limits are kept at once, or the search could trade one for the other
   * for ever.
   */
  private double steered(double price, double first, int kept, double step) {
    if (feasible >= FEASIBLE_SHARE * seen) {
      return Math.max(first * FLOOR, price / step);
    }
    return kept == seen ? price : Math.min(first * RANGE, price * step);
  }
}
