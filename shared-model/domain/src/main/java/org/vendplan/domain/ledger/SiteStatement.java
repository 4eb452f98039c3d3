package org.vendplan.domain.ledger;

import java.util.List;

/**
 * What a site is owed for one month.
 *
 * @param month such as 2026-03
 */
public record SiteStatement(String site, String month, List<StatementLine> lines) {

  /**
   * One machine's sales at one rate. A rate that changed in the month has a line of its own.
   *
   * @param commission rounded to two decimals, so that the lines add up to what is paid
   */
  public record StatementLine(
      String machine, long unitsSold, double revenue, double rate, double commission) {}

  public long unitsSold() {
    return lines.stream().mapToLong(StatementLine::unitsSold).sum();
  }

  public double revenue() {
    return lines.stream().mapToDouble(StatementLine::revenue).sum();
  }

  public double commission() {
    return lines.stream().mapToDouble(StatementLine::commission).sum();
  }
}
