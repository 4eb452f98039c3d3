package org.vendplan.allocation.profit;

import java.util.List;
import java.util.stream.Stream;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.domain.calendar.MachineOptions;
import org.vendplan.domain.calendar.Opening;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;

/**
 * Allocation's two parts of the policy: options before routing has chosen a calendar, layouts
 * after.
 */
public final class ProfitPolicy {
  private ProfitPolicy() {}

  /** Leaves out a machine in which no product earns its keep. */
  public static List<MachineOptions> options(Territory territory, Runnable checkpoint) {
    return offers(territory, checkpoint)
        .filter(GapOffers::isWorthStocking)
        .map(GapOffers::options)
        .toList();
  }

  public static List<MachinePlan> fit(
      Territory territory, VisitCalendar calendar, Runnable checkpoint) {
    return offers(territory, checkpoint)
        .filter(GapOffers::isWorthStocking)
        .map(
            offers -> {
              List<Opening> openings =
                  calendar
                      .openings()
                      .getOrDefault(offers.forecast().market().machine().name(), List.of());
              List<Opening> planned = openings.stream().filter(Opening::planned).toList();
              return planned.isEmpty()
                  ? unplaced(territory, offers)
                  : new CalendarFit(territory, offers, calendar.days(), planned).plan(openings);
            })
        .toList();
  }

  /** Fits a machine anew to the days that it has. */
  public static MachinePlan refit(Territory territory, Market market, MachinePlan before) {
    GapOffers offers = new GapOffers(territory, market);
    Itinerary itinerary = before.itinerary();
    if (itinerary == null) {
      return unplaced(territory, offers);
    }
    List<Opening> openings = itinerary.visits().stream().map(Itinerary.Visit::opening).toList();
    return new CalendarFit(
            territory,
            offers,
            itinerary.days(),
            openings.stream().filter(Opening::planned).toList())
        .plan(openings);
  }

  private static Stream<GapOffers> offers(Territory territory, Runnable checkpoint) {
    return territory.markets().parallelStream()
        .filter(market -> market.machine().totalDemand() > 0)
        .map(
            market -> {
              checkpoint.run();
              return new GapOffers(territory, market);
            });
  }

  /** It falls due all the same, so that each day either serves it or says why not. */
  private static MachinePlan unplaced(Territory territory, GapOffers offers) {
    int interval =
        offers.bestInterval(
            territory.vehicles().stream().mapToDouble(Vehicle::costPerDay).min().orElse(0));
    Market market = offers.forecast().market();
    return new MachinePlan(
        market.machine().name(),
        SharedLayout.best(offers, List.of(Gap.even(interval))).slots(market),
        interval,
        territory.timeline().workingDayFrom(1 + interval),
        false);
  }
}
