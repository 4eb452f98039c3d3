package org.vendplan.domain.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.calendar.MachineCalendar.CalendarVisit;

class MachineCalendarTest {
  /** Four days, which earn 40: a planned visit on day 1, and a possible one on day 3. */
  private final MachineCalendar calendar =
      new MachineCalendar(
          4,
          List.of(
              new CalendarVisit(new VisitOpportunity(0, true, 60, 3, 5), 0, List.of(10)),
              new CalendarVisit(new VisitOpportunity(2, false, 90, 3, 0), -18, List.of(10))),
          40);

  @Test
  void repeatsItsVisits() {
    assertThat(calendar.visitOn(6)).isEmpty();
    assertThat(calendar.arrivalMinute(7)).isEqualTo(6 * 1440 + 90);
  }

  @Test
  void findsPlannedDaysPastThoseThatAreOnlyPossible() {
    assertThat(calendar.plannedDays()).containsExactly(1);
    assertThat(calendar.nearestPlannedDay(1, 1)).isEqualTo(5);
    assertThat(calendar.nearestPlannedDay(8, -1)).isEqualTo(5);
  }

  @Test
  void hasLessProfitAheadWithEachRepeat() {
    assertThat(calendar.futureProfit(3)).isEqualTo(-18);
    assertThat(calendar.futureProfit(11)).isEqualTo(-18 - 2 * 40);
  }
}
