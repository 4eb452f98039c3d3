package org.vendplan.allocation.planning.profit;

/**
 * How good an assignment to slots is. Keeping the planner's rules comes before any money.
 *
 * @param shortfall the slots that products have too few or too many, by the pins and requirements
 * @param dailyGain less the price of its changes
 */
record SlotScore(int shortfall, double dailyGain) implements Comparable<SlotScore> {

  SlotScore plus(SlotScore other) {
    return new SlotScore(shortfall + other.shortfall, dailyGain + other.dailyGain);
  }

  /** By more than rounding, so that no slot changes for nothing. */
  boolean beats(SlotScore other) {
    return shortfall < other.shortfall
        || (shortfall == other.shortfall
            && dailyGain > other.dailyGain + 1e-9 * (1 + Math.abs(other.dailyGain)));
  }

  /** The better one is the greater. */
  @Override
  public int compareTo(SlotScore other) {
    return shortfall == other.shortfall
        ? Double.compare(dailyGain, other.dailyGain)
        : Integer.compare(other.shortfall, shortfall);
  }
}
