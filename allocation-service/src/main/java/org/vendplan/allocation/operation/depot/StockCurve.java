package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.operation.ledger.ProductStockHistory;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A machine's stock as it was reported, and then as the plan expects it.
 *
 * @param visits the planned ones within the expected part
 */
public record StockCurve(List<Point> reported, List<Point> expected, List<LocalDate> visits) {
  private static final int DAYS_BACK = 21;
  private static final int LEAST_DAYS_AHEAD = 14;
  private static final double STEP_MINUTES = 360;

  /** Units at a minute since day 1 began. */
  public record Point(double minute, double units) {}

  /** Sums the products that {@code shown} accepts. */
  public static StockCurve of(
      DepotState state,
      DepotTerritory territory,
      MachineHistory history,
      DepotClock clock,
      StockoutRisk prospect,
      Predicate<String> shown) {
    PlanTimeline timeline = territory.timeline();
    MachineMarket market = territory.market(prospect.machine());
    MachineSetup file = state.setupOf(prospect.machine());
    KnownMachineState standing =
        history.standing(market, 0, file.layouts().installed().keySet(), clock.minute());
    double seen = timeline.minuteOf(standing.seen());
    double from =
        Math.max(
            PlanTimeline.startOf(file.start().day()),
            clock.minute() - DAYS_BACK * (double) DailyHours.MINUTES_PER_DAY);
    StockCurve path =
        new StockCurve(reported(history, shown, from, seen), new ArrayList<>(), new ArrayList<>());
    MachinePlan plan = state.plans().get(prospect.machine());
    if (plan != null && prospect.nextVisit() != null) {
      SalesForecast forecast = new SalesForecast(market, territory.settings().costs());
      int[] stock = market.byIndex(standing.stock());
      for (int day = timeline.dayOf(prospect.nextVisit());
          path.visits.size() < 2 || day <= clock.firstOpenDay() + LEAST_DAYS_AHEAD;
          day =
              StockoutRisk.firstVisitFrom(
                  territory, plan, day + 1, day + (int) plan.intervalDays())) {
        double arrival =
            Math.max(seen, PlanTimeline.startOf(day) + territory.workingHours().middle());
        for (double minute = Math.max(seen, Math.min(from, arrival));
            minute < arrival + STEP_MINUTES;
            minute += STEP_MINUTES) {
          forecast.margin(stock, VisitGap.between(timeline, seen, Math.min(minute, arrival)));
          path.expected.add(
              new Point(
                  Math.min(minute, arrival),
                  IntStream.range(0, market.size())
                      .filter(i -> shown.test(market.products().get(i)))
                      .mapToDouble(forecast::unitsLeft)
                      .sum()));
        }
        path.visits.add(timeline.date(day));
        int[] levels = market.byIndex(levelsOn(plan, day));
        stock =
            IntStream.range(0, levels.length)
                .map(
                    i ->
                        levels[i] == 0
                            ? 0
                            : Math.max(levels[i], (int) Math.round(forecast.unitsLeft(i))))
                .toArray();
        seen = arrival;
      }
    }
    return path;
  }

  private static List<Point> reported(
      MachineHistory history, Predicate<String> shown, double from, double to) {
    List<ProductStockHistory> shelves =
        history.shelves().entrySet().stream()
            .filter(shelf -> shown.test(shelf.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    return DoubleStream.iterate(
            from, minute -> from < to && minute < to + 60, minute -> minute + 60)
        .map(minute -> Math.min(minute, to))
        .mapToObj(
            minute ->
                new Point(
                    minute,
                    shelves.stream().mapToDouble(shelf -> Math.max(0, shelf.stock(minute))).sum()))
        .toList();
  }

  private static Map<String, Integer> levelsOn(MachinePlan plan, int day) {
    Map<String, Integer> levels = plan.fillLevels();
    Optional.ofNullable(plan.itinerary())
        .flatMap(itinerary -> itinerary.visitOn(day))
        .ifPresent(
            visit ->
                IntStream.range(0, plan.slots().size())
                    .forEach(
                        slot ->
                            levels.put(
                                plan.slots().get(slot).product(), visit.fillTo().get(slot))));
    return levels;
  }
}
