package org.vendplan.allocation.planning.profit;

import java.util.List;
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

/**
 * Allocation's two parts of the policy: options before routing has chosen a calendar, layouts
 * after.
 */
public final class ProfitPolicy {
  private ProfitPolicy() {}

  /** Leaves out a machine in which no product earns its keep. */
  public static List<MachineGapOptions> gapOptions(DepotTerritory territory, Runnable checkpoint) {
    return offers(territory, checkpoint)
        .filter(VisitGapEvaluator::isWorthStocking)
        .map(VisitGapEvaluator::options)
        .toList();
  }

  public static List<MachinePlan> fitToCalendar(
      DepotTerritory territory, VisitCalendar calendar, Runnable checkpoint) {
    return offers(territory, checkpoint)
        .filter(VisitGapEvaluator::isWorthStocking)
        .map(
            offers -> {
              List<VisitOpportunity> openings =
                  calendar
                      .openings()
                      .getOrDefault(offers.forecast().market().machine().name(), List.of());
              List<VisitOpportunity> planned =
                  openings.stream().filter(VisitOpportunity::planned).toList();
              return planned.isEmpty()
                  ? unplaced(territory, offers)
                  : new CalendarLayoutFitter(territory, offers, calendar.days(), planned)
                      .plan(openings);
            })
        .toList();
  }

  /** Fits a machine anew to the days that it has. */
  public static MachinePlan refit(
      DepotTerritory territory, MachineMarket market, MachinePlan before) {
    VisitGapEvaluator offers = new VisitGapEvaluator(territory, market);
    MachineCalendar itinerary = before.itinerary();
    if (itinerary == null) {
      return unplaced(territory, offers);
    }
    List<VisitOpportunity> openings =
        itinerary.visits().stream().map(MachineCalendar.CalendarVisit::opening).toList();
    return new CalendarLayoutFitter(
            territory,
            offers,
            itinerary.days(),
            openings.stream().filter(VisitOpportunity::planned).toList())
        .plan(openings);
  }

  private static Stream<VisitGapEvaluator> offers(DepotTerritory territory, Runnable checkpoint) {
    return territory.markets().parallelStream()
        .filter(market -> market.machine().totalDemand() > 0)
        .map(
            market -> {
              checkpoint.run();
              return new VisitGapEvaluator(territory, market);
            });
  }

  /** It falls due all the same, so that each day either serves it or says why not. */
  private static MachinePlan unplaced(DepotTerritory territory, VisitGapEvaluator offers) {
    int interval =
        offers.bestInterval(
            territory.vehicles().stream().mapToDouble(VehicleType::costPerDay).min().orElse(0));
    MachineMarket market = offers.forecast().market();
    return new MachinePlan(
        market.machine().name(),
        MultiGapLayout.best(offers, List.of(VisitGap.even(interval))).slots(market),
        interval,
        territory.timeline().firstWorkingDayFrom(1 + interval),
        false);
  }
}
