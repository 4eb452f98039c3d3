package org.vendplan.demand.forecast;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.estimation.ProductWithdrawalModel;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.PlanTimeline;

/**
 * Forecasts the next four weeks of a log that comes without a network. Where days vary no more than
 * Poisson, the estimated rates are the forecast. Elsewhere it is the mean of the machine's forecast
 * and of its smoothed sales: their errors differ, so together they do better than either.
 */
public final class OutlookForecaster {
  /** Machines are forecast so many at a time, which bounds the memory. */
  private static final int BATCH = 200;

  /** A log is steady if a day's rate of customers strays by less than this share. */
  private static final double STEADY_VARIATION = 0.15;

  /** A shorter record cannot tell a change from noise. */
  private static final int MIN_DAYS = 42;

  /** Each week counts a quarter less than the next. */
  private static final double WEEKLY_DECAY = 0.75;

  /** The error from what no log foretells, such as a new rival or price. Set on real logs. */
  private static final double UNFORESEEN = 0.3;

  private final DemandObservations seen;
  private final LocalDate lastDay;
  private final int historyDays;
  private final DemandEstimate estimate;
  private final Map<String, Map<String, SalesOutlook>> outlooks = new TreeMap<>();

  private OutlookForecaster(
      DemandObservations seen, LocalDate lastDay, int historyDays, DemandEstimate estimate) {
    this.seen = seen;
    this.lastDay = lastDay;
    this.historyDays = historyDays;
    this.estimate = estimate;
  }

  /** By machine and product, for those that have a rate in the log's estimate. */
  public static Map<String, Map<String, SalesOutlook>> forecast(
      DemandObservations seen, LocalDate lastDay, int historyDays, DemandEstimate estimate) {
    var forecaster = new OutlookForecaster(seen, lastDay, historyDays, estimate);
    estimate.rates().forEach(forecaster::takeAsSteady);
    List<String> machines = List.copyOf(estimate.rates().keySet());
    // A steady first batch stands for the whole log.
    boolean restless = historyDays >= MIN_DAYS;
    for (int from = 0; from < machines.size() && restless; from += BATCH) {
      var batch = machines.subList(from, Math.min(machines.size(), from + BATCH));
      restless = forecaster.forecastIfRestless(batch) || from > 0;
    }
    return forecaster.outlooks;
  }

  private void takeAsSteady(String machine, Map<String, Double> rates) {
    Map<String, SalesOutlook> steady = outlooks.computeIfAbsent(machine, key -> new TreeMap<>());
    rates.forEach(
        (product, rate) ->
            steady.put(product, new SalesOutlook(rate, 1 / Math.sqrt(1 + rate * historyDays))));
  }

  private boolean forecastIfRestless(List<String> names) {
    Map<String, Machine> machines = new TreeMap<>();
    names.forEach(name -> machines.put(name, knownOnlyByName(name)));
    var history =
        new SalesHistory(
            seen, machines, List.of(), AccessCalendar.ALWAYS_OPEN, lastDay, historyDays);
    var assumed = DemandAssumptions.defaults(Map.of());
    NetworkForecast forecast = DemandForecaster.forecast(history, assumed, estimate);
    if (forecast.typical().dailyVariation() < STEADY_VARIATION) {
      return false;
    }
    PlanTimeline timeline = assumed.withProfilesOf(estimate).timeline();
    var panels =
        names.stream().map(n -> seen.completePanel(n, lastDay, historyDays, timeline)).toList();
    var withdrawals = new ProductWithdrawalModel(panels);
    for (SalesPanel panel : panels) {
      Machine machine = forecast.machines().get(panel.machine);
      if (machine != null && panel.ageInDays(0) >= MIN_DAYS) {
        combine(machine, panel, withdrawals, timeline);
      }
    }
    return true;
  }

  /** Smoothed sales know nothing of stock-outs, so a machine with any keeps its estimated rates. */
  private void combine(
      Machine machine,
      SalesPanel panel,
      ProductWithdrawalModel withdrawals,
      PlanTimeline timeline) {
    MachineForecast forecast = requireNonNull(machine.forecast());
    boolean censored = IntStream.range(0, panel.products.size()).anyMatch(panel::wasSoldOut);
    double[] smoothed = smoothedSales(panel, timeline);
    double levelVariance =
        square(forecast.levelError())
            + square(forecast.dailyDrift()) * SalesOutlook.DAYS / 3
            + square(forecast.dailyVariation()) / SalesOutlook.DAYS;
    Map<String, SalesOutlook> atMachine = requireNonNull(outlooks.get(machine.name()));
    for (int j = 0; j < smoothed.length; j++) {
      String product = panel.products.get(j);
      SalesOutlook steady = atMachine.get(product);
      Double demand = machine.demand().get(product);
      if (steady != null && demand != null) {
        double onOffer = withdrawals.chanceOnOffer(panel.sellingRecords[j]);
        double mean =
            censored ? steady.dailyMean() : Digits.of((demand * onOffer + smoothed[j]) / 2);
        double tasteError = forecast.tasteErrors().getOrDefault(product, 0.0);
        // The coming weeks are as noisy as those from which the taste was estimated.
        double variance = levelVariance + 2 * square(tasteError) + square(UNFORESEEN);
        atMachine.put(product, new SalesOutlook(mean, Math.sqrt(variance)));
      }
    }
  }

  /** By product, its units a day while the machine was in service, the latest counting most. */
  private static double[] smoothedSales(SalesPanel panel, PlanTimeline timeline) {
    double[] weight = new double[panel.segments()];
    double days = MachineFit.TINY;
    for (int s = 0; s < weight.length; s++) {
      int segment = s;
      weight[s] = StrictMath.pow(WEEKLY_DECAY, panel.ageInDays(s) / 7.0);
      if (IntStream.range(0, panel.products.size()).anyMatch(j -> panel.isObserved(j, segment))) {
        days += weight[s] * timeline.demandDays(panel.boundaries[s], panel.boundaries[s + 1]);
      }
    }
    double[] units = new double[panel.products.size()];
    SalesBySegment cells = panel.cells;
    for (int cell = 0; cell < cells.size; cell++) {
      int middle = (cells.from[cell] + cells.to[cell]) / 2;
      units[cells.product[cell]] += weight[middle] * cells.units[cell] / days;
    }
    return Arrays.stream(units).map(rate -> Math.max(0, rate)).toArray();
  }

  private static Machine knownOnlyByName(String name) {
    return new Machine(
        name, new Location(0, 0), "", 0, 0, 0, new DailyHours(0, 0), false, Map.of(), null);
  }

  private static double square(double value) {
    return value * value;
  }
}
