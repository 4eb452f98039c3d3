package org.vendplan.allocation.planning.profit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.plan.MachinePlan;

/** Allocation's parts of the policy: gap options for routing's calendar, then layouts to fit it. */
public final class ProfitPolicy {
  private ProfitPolicy() {}

  public static List<MachineGapOptions> gapOptions(DepotTerritory territory, Runnable checkpoint) {
    return machinesWorthStocking(territory, checkpoint).map(ProfitPolicy::options).toList();
  }

  public static List<MachinePlan> fitToCalendar(
      DepotTerritory territory, VisitCalendar calendar, Runnable checkpoint) {
    return machinesWorthStocking(territory, checkpoint).map(m -> fit(m, calendar)).toList();
  }

  /** Fits a machine anew to the days that it has. */
  public static MachinePlan refit(DepotTerritory territory, MachineMarket market, MachinePlan old) {
    var evaluator = new VisitGapEvaluator(territory, market);
    MachineCalendar calendar = old.itinerary();
    if (calendar == null) {
      return planWithoutCalendar(evaluator);
    }
    var visits = calendar.visits().stream().map(MachineCalendar.CalendarVisit::opening).toList();
    return fitToDays(evaluator, calendar.days(), visits);
  }

  private static MachinePlan fit(VisitGapEvaluator evaluator, VisitCalendar calendar) {
    var visits = calendar.openings().getOrDefault(evaluator.machine().name(), List.of());
    return visits.stream().anyMatch(VisitOpportunity::planned)
        ? fitToDays(evaluator, calendar.days(), visits)
        : planWithoutCalendar(evaluator);
  }

  private static MachineGapOptions options(VisitGapEvaluator evaluator) {
    return serviceLevel(evaluator).map(CalendarServiceLevel::options).orElseGet(evaluator::options);
  }

  private static MachinePlan fitToDays(
      VisitGapEvaluator evaluator, int days, List<VisitOpportunity> visits) {
    return serviceLevel(evaluator)
        .map(service -> service.plan(days, visits))
        .orElseGet(() -> new CalendarLayoutFitter(evaluator, days, visits).plan());
  }

  private static Optional<CalendarServiceLevel> serviceLevel(VisitGapEvaluator evaluator) {
    return ServiceLevel.of(evaluator.territory)
        .map(limit -> new CalendarServiceLevel(limit, evaluator));
  }

  /** A machine that no van can fit in still falls due, so each day serves it or says why not. */
  private static MachinePlan planWithoutCalendar(VisitGapEvaluator evaluator) {
    var vanCosts = evaluator.territory.vehicles().stream().mapToDouble(VehicleType::costPerDay);
    int interval = evaluator.bestInterval(vanCosts.min().orElse(0));
    var layout = MultiGapLayout.best(evaluator, List.of(VisitGap.even(interval)));
    int firstDay = evaluator.territory.timeline().firstWorkingDayFrom(1 + interval);
    String machine = evaluator.machine().name();
    return new MachinePlan(machine, layout.allocations(), interval, firstDay, false);
  }

  /** Leaves out a machine in which no product earns more than it costs to stock. */
  private static Stream<VisitGapEvaluator> machinesWorthStocking(
      DepotTerritory territory, Runnable checkpoint) {
    Function<MachineMarket, VisitGapEvaluator> evaluate =
        market -> {
          checkpoint.run();
          return new VisitGapEvaluator(territory, market);
        };
    var evaluators = territory.marketsWithDemand().parallel().map(evaluate);
    return evaluators.filter(VisitGapEvaluator::isWorthStocking);
  }
}
