package org.vendplan.domain.calendar;

import java.util.List;
import java.util.Map;

/**
 * A depot's visit days and routes, which repeat from day 1 on.
 *
 * @param rounds the usual routes of each day of the calendar
 * @param openings by machine; none is planned for a machine that no van can fit in
 */
public record VisitCalendar(
    List<List<UsualRound>> rounds, Map<String, List<VisitOpportunity>> openings) {
  public int days() {
    return rounds.size();
  }
}
