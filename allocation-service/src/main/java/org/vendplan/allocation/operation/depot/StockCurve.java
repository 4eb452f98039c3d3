package org.vendplan.allocation.operation.depot;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.ledger.MachineHistory;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.MachinePlan;

/**
 * A machine's stock over time, for a chart: as it was reported, and then as the plan expects it.
 *
 * @param visits the planned visits within the expected part
 */
public record StockCurve(List<Point> reported, List<Point> expected, List<LocalDate> visits) {
  private static final double DAYS_BACK = 21;
  private static final int MIN_DAYS_AHEAD = 14;
  private static final double REPORTED_STEP_MINUTES = 60;
  private static final double EXPECTED_STEP_MINUTES = 360;

  /** Units at a minute since day 1 began. */
  public record Point(double minute, double units) {}

  /** Sums the products that {@code shown} accepts. */
  public static StockCurve of(
      DepotPlanState state,
      DepotTerritory territory,
      MachineHistory history,
      DepotClock clock,
      StockoutRisk risk,
      Predicate<String> shown) {
    MachineMarket market = territory.market(risk.machine());
    PlanTimeline timeline = territory.timelineOf(market.machine());
    MachineLayoutsAndPins setup = state.setupOf(risk.machine());
    Set<String> carried = setup.layouts().installed().keySet();
    KnownMachineState known = history.knownState(market.machine(), 0, carried, clock.minute());
    double stockedAt = timeline.minuteOf(known.seen());
    double opened = PlanTimeline.startOf(setup.start().day());
    double from = Math.max(opened, clock.minute() - DAYS_BACK * MINUTES_PER_DAY);
    var curve = new StockCurve(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    if (from < stockedAt) {
      steps(from, stockedAt, REPORTED_STEP_MINUTES)
          .forEach(minute -> curve.reported.add(reportedAt(minute, history, shown)));
    }
    MachinePlan plan = state.plans().get(risk.machine());
    if (plan == null || risk.nextVisit() == null) {
      return curve;
    }
    var forecast = new SalesForecast(market, territory.settings().costs());
    int[] stock = market.byIndex(known.stock());
    IntPredicate isShown = i -> shown.test(market.products().get(i));
    int day = timeline.dayOf(risk.nextVisit());
    while (curve.visits.size() < 2 || day <= clock.firstOpenDay() + MIN_DAYS_AHEAD) {
      double arrival =
          Math.max(stockedAt, PlanTimeline.startOf(day) + territory.workingHours().middle());
      double start = Math.max(stockedAt, Math.min(from, arrival));
      for (double minute : steps(start, arrival, EXPECTED_STEP_MINUTES)) {
        forecast.margin(stock, VisitGap.between(timeline, stockedAt, minute));
        var left =
            IntStream.range(0, stock.length).filter(isShown).mapToDouble(forecast::unitsLeft);
        curve.expected.add(new Point(minute, left.sum()));
      }
      curve.visits.add(timeline.date(day));
      int[] levels = market.byIndex(fillLevelsOn(plan, day));
      for (int i = 0; i < stock.length; i++) {
        stock[i] =
            levels[i] == 0 ? 0 : Math.max(levels[i], (int) Math.round(forecast.unitsLeft(i)));
      }
      stockedAt = arrival;
      day = StockoutRisk.firstVisitFrom(territory, plan, day + 1, day + (int) plan.intervalDays());
    }
    return curve;
  }

  /** Minutes at even steps, of which the last is cut short to end at {@code to}. */
  private static List<Double> steps(double from, double to, double step) {
    return Stream.iterate(from, minute -> minute < to + step, minute -> minute + step)
        .map(minute -> Math.min(minute, to))
        .toList();
  }

  private static Point reportedAt(double minute, MachineHistory history, Predicate<String> shown) {
    var products = history.products().entrySet().stream().filter(each -> shown.test(each.getKey()));
    return new Point(
        minute, products.mapToDouble(each -> Math.max(0, each.getValue().stock(minute))).sum());
  }

  private static Map<String, Integer> fillLevelsOn(MachinePlan plan, int day) {
    Map<String, Integer> levels = plan.fillLevels();
    var visit = Optional.ofNullable(plan.itinerary()).flatMap(calendar -> calendar.visitOn(day));
    for (int k = 0; visit.isPresent() && k < plan.slots().size(); k++) {
      levels.put(plan.slots().get(k).product(), visit.get().fillTo().get(k));
    }
    return levels;
  }
}
