package org.vendplan.demand.observation;

/**
 * How regularly one product sold at one machine, and how its log ends.
 *
 * @param returns how often it came back after a short silence that was too long for chance
 * @param silenceChance the chance of its present silence, if it is still on offer
 */
public record SellingRecord(
    int sellingDays, int returns, int withdrawals, Ending ending, double silenceChance) {
  static final SellingRecord NONE = new SellingRecord(0, 0, 0, Ending.SELLING, 1);

  /** How a product's log ends. */
  public enum Ending {
    SELLING,
    /** With a silence that chance explains. */
    QUIET,
    /** With an unlikely but short silence: a stock-out, or the start of a withdrawal. */
    MISSING,
    WITHDRAWN
  }
}
