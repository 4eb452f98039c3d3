package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * What a sales log comes to.
 *
 * @param rates by machine, then product, in the order of their names
 * @param prices for each product, the mean price of its recent sales, else of all
 * @param firstRows where each product first stands in the log
 * @param namesMachines false where the log has no machine column
 */
public record Sales(
    List<Rate> rates,
    Map<String, Double> prices,
    Map<String, String> categories,
    Map<String, Long> firstRows,
    LocalDate lastDay,
    boolean namesMachines) {

  /** Units and revenue total the whole log; the daily mean is that of its recent days. */
  public record Rate(
      String machine, String product, double units, double revenue, double dailyMean) {}
}
