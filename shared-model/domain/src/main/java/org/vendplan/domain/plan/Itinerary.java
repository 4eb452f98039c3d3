package org.vendplan.domain.plan;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.calendar.Opening;
import org.vendplan.domain.network.Timeline;

/**
 * A machine's days in a repeating calendar.
 *
 * @param cycleValue by how much {@code ahead} falls from one repeat to the next
 */
public record Itinerary(int days, List<Visit> visits, double cycleValue) {
  /**
   * A day on which a van comes, or could.
   *
   * @param ahead what the plan earns from a refill on this day onwards, less a constant
   * @param fillTo for each slot
   */
  public record Visit(Opening opening, double ahead, List<Integer> fillTo) {}

  /** The visit that falls on a day of the plan, which counts from 1. */
  public Optional<Visit> on(int day) {
    return visits.stream()
        .filter(visit -> visit.opening().day() == Math.floorMod(day - 1, days))
        .findFirst();
  }

  /** The nearest day with a planned visit, later for a step of 1 and earlier for −1. */
  public int planned(int day, int step) {
    int other = day + step;
    while (on(other).filter(visit -> visit.opening().planned()).isEmpty()) {
      other += step;
    }
    return other;
  }

  /** Those of the first repeat, from 1. */
  public List<Integer> plannedDays() {
    return visits.stream()
        .map(Visit::opening)
        .filter(Opening::planned)
        .map(opening -> opening.day() + 1)
        .toList();
  }

  public double ahead(int day) {
    return on(day).orElseThrow().ahead() - cycleValue * Math.floorDiv(day - 1, days);
  }

  /** The minute since day 1 began. */
  public double arrival(int day) {
    return Timeline.startOf(day) + on(day).orElseThrow().opening().arrival();
  }
}
