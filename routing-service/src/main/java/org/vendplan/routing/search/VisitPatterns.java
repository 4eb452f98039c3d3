package org.vendplan.routing.search;

/**
 * The sets of days on which each stop may be visited. A set is a mask, with bit 0 for the first
 * day.
 */
public interface VisitPatterns {
  int days();

  /**
   * The set that is worth most after the days' costs, which are infinite where it cannot be; else
   * 0.
   */
  long best(int stop, double[] costs);

  /** What the stop earns in one repeat of the calendar. */
  double value(int stop, long pattern);

  int load(int stop, long pattern, int day);

  boolean isOpen(int day);
}
