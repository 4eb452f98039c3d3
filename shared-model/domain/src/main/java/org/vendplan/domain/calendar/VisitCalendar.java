package org.vendplan.domain.calendar;

import java.util.List;
import java.util.Map;

/**
 * Visits and routes that repeat from day 1 on.
 *
 * @param rounds for each day of the calendar
 * @param openings by machine; a machine that no van can fit in has no planned one
 */
public record VisitCalendar(
    List<List<UsualRound>> rounds, Map<String, List<VisitOpportunity>> openings) {
  public int days() {
    return rounds.size();
  }
}
