package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.vendplan.domain.demand.Assumptions;
import org.vendplan.domain.demand.DemandEstimate;
import org.vendplan.domain.demand.Observations;

/**
 * What a sales log comes to.
 *
 * @param totals of the whole log, by machine and product
 * @param seen its sales, to which stock counts may be added before demand is estimated
 * @param prices for each product, the mean price of its recent sales, else of all
 * @param firstRows where each product first stands in the log
 * @param namesMachines false where the log has no machine column
 */
public record Sales(
    Map<String, Map<String, Total>> totals,
    Observations seen,
    Map<String, Double> prices,
    Map<String, String> categories,
    Map<String, Long> firstRows,
    LocalDate lastDay,
    int historyDays,
    boolean namesMachines) {

  /** Units, and what was paid for them. */
  public record Total(double units, double revenue) {
    static final Total NONE = new Total(0, 0);

    Total plus(Total other) {
      return new Total(units + other.units, revenue + other.revenue);
    }
  }

  /** Units and revenue total the whole log; the daily mean is today's demand, as estimated. */
  public record Rate(
      String machine, String product, double units, double revenue, double dailyMean) {}

  public DemandEstimate estimate(Assumptions assumed) {
    return DemandEstimate.fromLog(seen, lastDay, historyDays, assumed);
  }

  /** Estimates demand with no other knowledge than the log's categories. */
  public List<Rate> rates() {
    return rates(estimate(Assumptions.plain(categories)));
  }

  /** By machine, then product, in the order of their names. */
  public List<Rate> rates(DemandEstimate estimate) {
    List<Rate> rates = new ArrayList<>();
    for (String machine : union(totals.keySet(), estimate.rates().keySet())) {
      Map<String, Total> sold = totals.getOrDefault(machine, Map.of());
      Map<String, Double> means = estimate.ratesAt(machine);
      for (String product : union(sold.keySet(), means.keySet())) {
        Total total = sold.getOrDefault(product, Total.NONE);
        rates.add(
            new Rate(
                machine,
                product,
                total.units(),
                total.revenue(),
                means.getOrDefault(product, 0.0)));
      }
    }
    return rates;
  }

  private static List<String> union(Set<String> some, Set<String> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
  }
}
