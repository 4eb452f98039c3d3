package org.vendplan.domain.calendar;

import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.PlanTimeline;

/**
 * A machine's days in a repeating calendar.
 *
 * @param cycleValue by how much {@code ahead} falls from one repeat to the next
 */
@Schema(name = "Itinerary")
public record MachineCalendar(int days, List<CalendarVisit> visits, double cycleValue) {
  /**
   * A day on which a van comes, or could.
   *
   * @param ahead what the plan earns from a refill on this day onwards, less a constant
   * @param fillTo for each slot
   */
  @Schema(name = "Visit")
  public record CalendarVisit(VisitOpportunity opening, double ahead, List<Integer> fillTo) {}

  /** The visit that falls on a day of the plan, which counts from 1. */
  public Optional<CalendarVisit> visitOn(int day) {
    return visits.stream()
        .filter(visit -> visit.opening().day() == Math.floorMod(day - 1, days))
        .findFirst();
  }

  /** The nearest day with a planned visit, later for a step of 1 and earlier for −1. */
  public int nearestPlannedDay(int day, int step) {
    int other = day + step;
    while (visitOn(other).filter(visit -> visit.opening().planned()).isEmpty()) {
      other += step;
    }
    return other;
  }

  /** Those of the first repeat, from 1. */
  public List<Integer> plannedDays() {
    return visits.stream()
        .map(CalendarVisit::opening)
        .filter(VisitOpportunity::planned)
        .map(opening -> opening.day() + 1)
        .toList();
  }

  public double futureProfit(int day) {
    return visitOn(day).orElseThrow().ahead() - cycleValue * Math.floorDiv(day - 1, days);
  }

  /** The minute since day 1 began. */
  public double arrivalMinute(int day) {
    return PlanTimeline.startOf(day) + visitOn(day).orElseThrow().opening().arrival();
  }
}
