package org.vendplan.allocation.operation.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.allocation.operation.day.DayFixture.neverVisited;
import static org.vendplan.allocation.operation.day.DayFixture.owed;
import static org.vendplan.allocation.operation.day.DayFixture.route;
import static org.vendplan.allocation.operation.day.DayFixture.visitedOnDayOne;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.depot.DepotFixture;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.Policy;

class MachineStatesForRoutingTest {
  private final DepotPlanState state = DepotFixture.state(Policy.CURRENT, "A", "B", "C");

  /** Day 1's route was A, B, C, and only B has been reported. */
  private MachineStatesForRouting dayTwoAsSeenAt(String time) {
    var machines = List.of(neverVisited("A"), visitedOnDayOne("B"), neverVisited("C"));
    var issued = new IssuedRoutes(1, route("A", "B", "C"), Set.of(), Map.of());
    var clock = new DepotClock(state.territory(), Instant.parse(time));
    return MachineStatesForRouting.begin(2, machines, issued, state, clock);
  }

  @Test
  void afterTheShiftEveryStopWithoutAReportWasMissed() {
    MachineStatesForRouting input = dayTwoAsSeenAt("2026-01-05T16:00:00Z");

    assertThat(input.missed()).isEqualTo(Map.of("A", 1, "C", 1));
    assertThat(owed(input)).containsExactly("A", "C");
  }

  @Test
  void duringTheShiftAStopAfterTheLastReportIsTakenAsServed() {
    MachineStatesForRouting input = dayTwoAsSeenAt("2026-01-05T10:00:00Z");

    assertThat(owed(input)).containsExactly("A");
    assertThat(input.machines().get(2).stock()).isEqualTo(Map.of("cola", 50));
  }

  @Test
  void aLaterPreviewTakesTheRoutesBeforeItAsDrivenAtMidShift() {
    MachineStatesForRouting later =
        dayTwoAsSeenAt("2026-01-05T16:00:00Z").after(route("A"), state, 3);

    assertThat(later.day()).isEqualTo(3);
    assertThat(later.missed()).containsOnlyKeys("C");
    var noon = LocalDateTime.of(2026, 1, 6, 12, 0);
    assertThat(later.machines().get(0))
        .isEqualTo(new KnownMachineState("A", 2, true, 7, noon, Map.of("cola", 50), false, false));
  }

  @Test
  void anAcceptedLayoutGoesInAtTheFirstVisitOnly() {
    DepotPlanState pinned = state.pin("A", new PinnedChoices(null, Map.of("soup", 2), null));
    var first = new MachineStatesForRouting(1, List.of(neverVisited("A")), Map.of(), Set.of());

    assertThat(first.layoutChanges(route("A"), pinned)).containsOnlyKeys("A");
    assertThat(first.after(route("A"), pinned, 2).layoutChanges(route("A"), pinned)).isEmpty();
  }

  /** A's visit was first routed on day 1, and has had no report since. */
  private MachineStatesForRouting onDay(int day) {
    var issued = new IssuedRoutes(day - 1, route(), Set.of(), Map.of("A", 1));
    Instant evening = Instant.parse("2026-01-03T20:00:00Z").plus(Duration.ofDays(day));
    return MachineStatesForRouting.begin(
        day, List.of(neverVisited("A")), issued, state, new DepotClock(state.territory(), evening));
  }

  @Test
  void aVisitThatKeepsFailingIsRoutedTwiceMoreAndThenEveryFifthDay() {
    assertThat(
            IntStream.rangeClosed(2, 14)
                .filter(day -> !onDay(day).routableMachines(state.territory()).isEmpty()))
        .containsExactly(2, 3, 8, 13);
  }

  @Test
  void itIsRaisedWithThePlannerOnceItIsNoLongerForced() {
    assertThat(onDay(3).failingVisits(state.territory())).isEmpty();
    assertThat(onDay(4).failingVisits(state.territory())).containsExactly("A");
  }

  @Test
  void aPlannerCanStillForceIt() {
    assertThat(onDay(4).withVisitsOwed(List.of("A")).routableMachines(state.territory()))
        .hasSize(1);
  }
}
