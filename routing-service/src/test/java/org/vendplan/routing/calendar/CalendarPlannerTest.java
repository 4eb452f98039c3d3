package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.PlanTimeline;

class CalendarPlannerTest {
  private final NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);
  private final List<MachineGapOptions> options = new ArrayList<>();

  /** A machine that earns so much a day until it is empty. */
  private void machine(String name, double x, double daily, int lasts) {
    fixture.machine(name, x, 0, 1, 99, 1);
    PlanTimeline timeline = fixture.territory().timeline();
    List<VisitGapOption> gaps = new ArrayList<>();
    for (int from = 0; from < (timeline.isEveryDayAlike() ? 1 : 7); from++) {
      for (int days = 1; days <= 14; days++) {
        if (timeline.isWorkingDay(from + 1) && timeline.isWorkingDay(from + 1 + days)) {
          gaps.add(
              new VisitGapOption(
                  from, days, daily * Math.min(days, lasts), 10 * Math.min(days, lasts), 0, 0));
        }
      }
    }
    options.add(new MachineGapOptions(name, gaps));
  }

  private VisitCalendar plan() {
    return CalendarPlanner.plan(fixture.territory(), options, () -> {});
  }

  private static List<Integer> days(VisitCalendar calendar, String machine) {
    return calendar.openings().get(machine).stream()
        .filter(VisitOpportunity::planned)
        .map(VisitOpportunity::day)
        .toList();
  }

  @Test
  void letsASlowMachineRideWithAFastOne() {
    machine("fast", 20, 500, 2);
    machine("slow", 30, 100, 4);

    VisitCalendar calendar = plan();

    assertThat(days(calendar, "fast"))
        .hasSize(calendar.days() / 2)
        .containsAll(days(calendar, "slow"));
    assertThat(days(calendar, "slow").size() * 4).isEqualTo(calendar.days());
  }

  @Test
  void chargesAVisitItsDetourAndSharesOutTheWholeCostOfTheVans() {
    machine("fast", 20, 500, 2);
    machine("slow", 30, 100, 4);

    VisitCalendar calendar = plan();

    assertThat(calendar.openings().get("slow"))
        .filteredOn(VisitOpportunity::planned)
        .allSatisfy(visit -> assertThat(visit.cost()).isCloseTo(20, within(0.1)));
    assertThat(
            calendar.openings().values().stream()
                .flatMap(List::stream)
                .mapToDouble(VisitOpportunity::share)
                .sum())
        .as("a day of 140 and one of 160")
        .isCloseTo(75.0 * calendar.days(), withinPercentage(0.2));
  }

  @Test
  void keepsPinnedDaysWhereAllDaysAreOtherwiseAlike() {
    fixture.machine("pinned", 10, 0, 1, 99, 1);
    fixture.machines.replaceAll(
        machine ->
            machine.withPins(
                new PinnedChoices(null, null, List.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY))));
    options.add(
        new MachineGapOptions(
            "pinned",
            List.of(new VisitGapOption(5, 1, 1, 1, 0, 0), new VisitGapOption(6, 6, 900, 9, 0, 0))));
    VisitCalendar calendar = plan();
    assertThat(days(calendar, "pinned"))
        .isNotEmpty()
        .isEqualTo(
            IntStream.range(0, calendar.days()).filter(day -> day % 7 >= 5).boxed().toList());
  }

  @Test
  void keepsToWorkingDaysAndTheFleet() {
    fixture.weekdaysOnly().van("van", 50, 100, 1);
    IntStream.range(0, 5).forEach(i -> machine("M" + i, 10 + i, 200, 5));

    VisitCalendar calendar = plan();

    for (int day = 0; day < calendar.days(); day++) {
      assertThat(calendar.rounds().get(day)).hasSize(day % 7 < 5 ? 1 : 0);
    }
    assertThat(options)
        .allSatisfy(machine -> assertThat(days(calendar, machine.machine())).isNotEmpty());
  }

  @Test
  void plansTheRestWhenAMachineIsOutOfReach() {
    machine("near", 10, 500, 3);
    machine("far", 6000, 500, 3);

    VisitCalendar calendar = plan();

    assertThat(days(calendar, "far")).isEmpty();
    assertThat(days(calendar, "near").size() * 3).isEqualTo(calendar.days());
    assertThat(plan()).isEqualTo(calendar);
  }
}
