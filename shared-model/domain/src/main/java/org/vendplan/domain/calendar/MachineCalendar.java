package org.vendplan.domain.calendar;

import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.PlanTimeline;

/**
 * One machine's part of a repeating calendar. Its methods take days of the plan, from 1.
 *
 * @param days the calendar's length
 * @param cycleValue the machine's expected margin in one repeat, less its visits' marginal costs
 */
@Schema(name = "Itinerary")
public record MachineCalendar(int days, List<CalendarVisit> visits, double cycleValue) {
  /**
   * A day on which a van comes, or could.
   *
   * @param ahead the money earned from a refill on this day onwards; only differences have meaning
   * @param fillTo that day's fill levels, in the order of the machine plan's products
   */
  @Schema(name = "Visit")
  public record CalendarVisit(VisitOpportunity opening, double ahead, List<Integer> fillTo) {}

  public Optional<CalendarVisit> visitOn(int day) {
    int calendarDay = Math.floorMod(day - 1, days);
    return visits.stream().filter(visit -> visit.opening().day() == calendarDay).findFirst();
  }

  public boolean isPlannedOn(int day) {
    return visitOn(day).filter(visit -> visit.opening().planned()).isPresent();
  }

  /** The next day with a planned visit for a step of 1, and the previous one for −1. */
  public int nearestPlannedDay(int day, int step) {
    int other = day + step;
    while (!isPlannedOn(other)) {
      other += step;
    }
    return other;
  }

  /** The days with a planned visit in the first repeat. */
  public List<Integer> plannedDays() {
    return visits.stream()
        .map(CalendarVisit::opening)
        .filter(VisitOpportunity::planned)
        .map(visit -> visit.day() + 1)
        .toList();
  }

  /** What is earned from a refill on this day onwards, for comparison with other days. */
  public double futureProfit(int day) {
    return visitOn(day).orElseThrow().ahead() - cycleValue * Math.floorDiv(day - 1, days);
  }

  /** Minutes since day 1 began. */
  public double arrivalMinute(int day) {
    return PlanTimeline.startOf(day) + visitOn(day).orElseThrow().opening().arrival();
  }
}
