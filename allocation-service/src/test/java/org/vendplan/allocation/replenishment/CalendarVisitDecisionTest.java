package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.RefillOrder;

/**
 * A machine that sells 10 a day, planned for the first of every four days; a visit costs 3 on any.
 */
class CalendarVisitDecisionTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 1, 48, 10);
  private DepotPlan plan;

  @BeforeEach
  void plan() {
    fixture.costs = new CostRates(0.01, 0, 0, 0);
    List<VisitOpportunity> openings =
        IntStream.range(0, 4)
            .mapToObj(day -> new VisitOpportunity(day, day == 0, 240, 3, day == 0 ? 5 : 0))
            .toList();
    plan =
        DepotPlanner.plan(
            fixture.territory(),
            new VisitCalendar(Collections.nCopies(4, List.of()), Map.of("A", openings)),
            () -> {});
  }

  /** The last visit was on day 5. */
  private List<RefillOrder> refills(int day, Integer stock) {
    DayBegan morning =
        new DayBegan(
            new Trial("", "", Policy.PROFIT, 1, "D"),
            day,
            List.of(),
            stock == null ? Map.of() : Map.of("A", Map.of("cola", stock)));
    int level = plan.machines().get(0).slots().get(0).fillTo();
    return DueMachineSelector.refills(
        fixture.territory(),
        plan,
        new RefillSchedule(List.of(new LastRefill(9, 4 * 1440 + 240, new int[] {level}))),
        morning);
  }

  @Test
  void keepsToTheCalendarWithoutNews() {
    assertThat(refills(7, null)).isEmpty();
    assertThat(refills(9, null))
        .singleElement()
        .satisfies(
            refill -> {
              assertThat(refill.worth()).isGreaterThan(20);
              assertThat(refill.load()).isBetween(40, 46);
            });
  }

  @Test
  void bringsForwardAVisitThatPays() {
    assertThat(refills(7, 30)).isEmpty();
    assertThat(refills(7, 0))
        .singleElement()
        .satisfies(refill -> assertThat(refill.worth()).isGreaterThan(10));
  }

  @Test
  void letsRoutingDropAVisitToAFullMachine() {
    assertThat(refills(9, 48))
        .singleElement()
        .satisfies(refill -> assertThat(refill.optional() && refill.worth() < 3).isTrue());
  }

  @Test
  void catchesUpOnAMissedVisit() {
    assertThat(refills(10, null)).hasSize(1);
  }

  @Test
  void neverSkipsPastTheLongestInterval() {
    fixture.maxInterval = 7;

    assertThat(refills(9, 48)).extracting(RefillOrder::optional).containsExactly(false);
  }

  @Test
  void keepsToTheCalendarFarFromAClosure() {
    List<RefillOrder> usual = refills(9, null);

    fixture.shut("A", 30, 40);

    assertThat(DepotPlanner.needsCalendar(fixture.territory(), Policy.PROFIT)).isTrue();
    assertThat(refills(7, null)).isEmpty();
    assertThat(refills(9, null)).isEqualTo(usual);
  }

  @Test
  void bringsForwardAVisitThatAHolidayPrevents() {
    assertThat(refills(8, null)).isEmpty();

    fixture.access =
        new AccessCalendar(
            List.of(LocalDate.of(2026, 1, 13), LocalDate.of(2026, 1, 14)),
            Map.of(),
            Map.of(),
            Map.of());

    assertThat(refills(8, null))
        .singleElement()
        .satisfies(refill -> assertThat(refill.worth()).isGreaterThan(10));
    assertThat(refills(9, null)).isEmpty();
  }

  @Test
  void leavesOutThePlannedVisitToAMachineThatWasShutAndIsStillFull() {
    fixture.shut("A", 6, 8);

    assertThat(refills(9, null))
        .allSatisfy(refill -> assertThat(refill.optional() && refill.worth() < 3).isTrue());
  }
}
