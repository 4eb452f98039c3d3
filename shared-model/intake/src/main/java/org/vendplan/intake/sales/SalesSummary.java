package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.forecast.OutlookForecaster;
import org.vendplan.demand.forecast.SalesOutlook;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblem;

/**
 * A sales log summed up, ready for estimating demand.
 *
 * @param totals of the whole log, by machine and product
 * @param observations its sales, to which stock counts may be added before demand is estimated
 * @param prices for each product, the mean price of its recent sales, else of all
 * @param firstRows where each product first stands in the log
 * @param namesMachines false where the log has no machine column
 * @param choices those that later exports of its kind need
 */
public record SalesSummary(
    Map<String, Map<String, SalesTotal>> totals,
    DemandObservations observations,
    LoggedSlots slots,
    LoggedCashShares cashShares,
    Map<String, Double> prices,
    Map<String, String> categories,
    Map<String, Long> firstRows,
    LocalDate lastDay,
    int historyDays,
    boolean namesMachines,
    SalesLogChoices choices) {

  /** Units, and what was paid for them. */
  public record SalesTotal(double units, double revenue) {
    static final SalesTotal NONE = new SalesTotal(0, 0);
  }

  /** Units and revenue total the whole log; the outlook is for the next four weeks. */
  public record DemandRate(
      String machine, String product, double units, double revenue, SalesOutlook outlook) {
    public double dailyMean() {
      return outlook.dailyMean();
    }
  }

  /** Stands in for a log where the counts that are yet to be added are the only evidence. */
  public static SalesSummary withoutSales(Set<String> machines, int historyDays) {
    // Counts without a machine column are those of the only machine.
    Map<String, Map<String, SalesTotal>> totals =
        machines.size() == 1 ? Map.of(machines.iterator().next(), Map.of()) : Map.of();
    return new SalesSummary(
        totals,
        new DemandObservations(),
        new LoggedSlots(),
        new LoggedCashShares(),
        Map.of(),
        Map.of(),
        Map.of(),
        LocalDate.MIN,
        historyDays,
        true,
        SalesLogChoices.NONE);
  }

  public SalesSummary endingOn(LocalDate day) {
    return new SalesSummary(
        totals,
        observations,
        slots,
        cashShares,
        prices,
        categories,
        firstRows,
        day,
        historyDays,
        namesMachines,
        choices);
  }

  /** A warning if a log that ends on this day is too old to plan from. */
  public static Optional<InputProblem> ifEndedYearsAgo(
      String file, LocalDate lastDay, LocalDate today) {
    long years = ChronoUnit.YEARS.between(lastDay, today);
    String cause =
        "ends on "
            + lastDay
            + ", "
            + years
            + " years ago, so its demand is that of then; export the latest sales, or check the"
            + " dates' order and the machines' clocks";
    return years < 2 ? Optional.empty() : Optional.of(InputProblem.in(file, cause));
  }

  public DemandEstimate estimate(DemandAssumptions assumed) {
    return DemandEstimate.fromLog(observations, lastDay, historyDays, assumed);
  }

  /** Estimates demand with no other knowledge than the log's categories. */
  public List<DemandRate> rates() {
    return rates(estimate(DemandAssumptions.defaults(categories)));
  }

  /** By machine, then product, in the order of their names. */
  public List<DemandRate> rates(DemandEstimate estimate) {
    var outlooks = OutlookForecaster.forecast(observations, lastDay, historyDays, estimate);
    List<DemandRate> rates = new ArrayList<>();
    for (String machine : union(totals.keySet(), estimate.rates().keySet())) {
      Map<String, SalesTotal> sold = totals.getOrDefault(machine, Map.of());
      Map<String, SalesOutlook> ahead = outlooks.getOrDefault(machine, Map.of());
      for (String product : union(sold.keySet(), ahead.keySet())) {
        SalesTotal total = sold.getOrDefault(product, SalesTotal.NONE);
        SalesOutlook outlook = ahead.getOrDefault(product, SalesOutlook.NONE);
        rates.add(new DemandRate(machine, product, total.units(), total.revenue(), outlook));
      }
    }
    return rates;
  }

  private static List<String> union(Set<String> some, Set<String> others) {
    return Stream.concat(some.stream(), others.stream()).distinct().sorted().toList();
  }
}
