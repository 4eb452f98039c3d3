package org.vendplan.routing.search;

/** The sets of days on which each stop may be visited. A pattern has bit d set for day d. */
public interface VisitPatterns {
  int days();

  /** The pattern with the most margin less visit costs, by day; 0 if all have an infinite cost. */
  long best(int stop, double[] visitCosts);

  /** What the stop earns in one cycle of the calendar. */
  double margin(int stop, long pattern);

  int load(int stop, long pattern, int day);

  boolean isWorkday(int day);
}
