package org.vendplan.allocation.profit;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.allocation.forecast.Forecast;
import org.vendplan.allocation.forecast.Gap;
import org.vendplan.domain.calendar.Opening;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Itinerary;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Outlook;

/** Fits one machine's layout to its days in the calendar, and says what to expect of it. */
final class CalendarFit {
  private final Territory territory;
  private final GapOffers offers;
  private final Forecast forecast;
  private final int days;
  private final List<Opening> planned;
  private final List<Gap> gaps;
  private final SharedLayout layout;

  CalendarFit(Territory territory, GapOffers offers, int days, List<Opening> planned) {
    this.territory = territory;
    this.offers = offers;
    this.days = days;
    this.planned = planned;
    forecast = offers.forecast();
    gaps =
        IntStream.range(0, planned.size())
            .mapToObj(k -> Gap.between(territory.timeline(), arrival(k), arrival(k + 1)))
            .toList();
    layout = SharedLayout.best(offers, gaps);
  }

  MachinePlan plan(List<Opening> openings) {
    double[] ahead = new double[2 * planned.size() + 2];
    for (int k = 1; k < ahead.length; k++) {
      int gap = (k - 1) % planned.size();
      ahead[k] =
          ahead[k - 1] - forecast.margin(layout.levels().get(gap), gaps.get(gap)) + visit(k).cost();
    }
    Itinerary itinerary =
        new Itinerary(
            days,
            openings.stream().map(opening -> visitOn(opening, ahead)).toList(),
            -ahead[planned.size()]);
    Market market = forecast.market();
    return new MachinePlan(
        market.machine().name(),
        layout.slots(market),
        (double) days / planned.size(),
        itinerary.planned(1, 1),
        false,
        itinerary,
        outlook());
  }

  /** An unplanned visit goes on to the next planned one, or takes its place. */
  private Itinerary.Visit visitOn(Opening opening, double[] ahead) {
    int next = (int) planned.stream().filter(visit -> visit.day() < opening.day()).count();
    int gap = next % planned.size();
    double value = ahead[next];
    if (!opening.planned()) {
      double from = Timeline.startOf(opening.day() + 1) + opening.arrival();
      boolean mayReplace =
          arrival(next + 1) - from <= territory.settings().maxIntervalDays() * (double) Hours.DAY;
      value =
          IntStream.rangeClosed(next, mayReplace ? next + 1 : next)
              .mapToDouble(
                  k ->
                      forecast.margin(
                              layout.levels().get(gap),
                              Gap.between(territory.timeline(), from, arrival(k)))
                          - visit(k).cost()
                          + ahead[k])
              .max()
              .orElseThrow();
    }
    return new Itinerary.Visit(opening, value, layout.levelsBySlot(gap));
  }

  private Outlook outlook() {
    Machine machine = forecast.market().machine();
    double sold = 0;
    for (int k = 0; k < gaps.size(); k++) {
      forecast.margin(layout.levels().get(k), gaps.get(k));
      sold += IntStream.range(0, forecast.market().size()).mapToDouble(forecast::sold).sum();
    }
    double visitCost = planned.stream().mapToDouble(Opening::share).average().orElseThrow();
    double fixed = territory.settings().costs().fixedPerDay(machine);
    double profit = (layout.margin() - visitCost * planned.size()) / days - fixed;
    double gap = (double) days / planned.size();
    double now = daily(gap, visitCost);
    double cheapest = planned.stream().mapToDouble(Opening::cost).min().orElseThrow();
    return new Outlook(
        profit,
        Math.min(1, sold / days / machine.totalDemand()),
        visitCost,
        gap < 2 ? null : Double.valueOf(daily(gap - 1, visitCost) - now),
        gap + 1 > territory.settings().maxIntervalDays()
            ? null
            : Double.valueOf(daily(gap + 1, visitCost) - now),
        profit < 0 && daily(offers.bestInterval(cheapest), cheapest) < fixed);
  }

  /** The margin a day at even gaps, less the visits. */
  private double daily(double gap, double visitCost) {
    return (offers.bestFor(Gap.even(gap)).margin() - visitCost) / gap;
  }

  /** Planned visits count on through the calendar's repeats. */
  private Opening visit(int index) {
    return planned.get(index % planned.size());
  }

  private double arrival(int index) {
    return Timeline.startOf(visit(index).day() + 1 + days * (index / planned.size()))
        + visit(index).arrival();
  }
}
