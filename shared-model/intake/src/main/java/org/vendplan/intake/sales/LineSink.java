package org.vendplan.intake.sales;

import org.vendplan.demand.fact.ReportedLine;

/** Takes what a reader makes of each row of a file. */
public interface LineSink {
  void add(ReportedLine line);

  /** The fault follows "a row", as in "without a product". */
  default void setAside(String table, long row, String fault) {}
}
