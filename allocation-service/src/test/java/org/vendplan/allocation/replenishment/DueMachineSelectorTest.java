package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineTerms;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.VisitReport;

class DueMachineSelectorTest {
  private static final Trial TRIAL = new Trial("run", "network", Policy.PAPER, 1, "D");

  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .substitution("cola", "tea", 0.5)
          .machine("A", 0, 0, 3, 10, 7, 2.2);
  private final DepotPlan plan =
      new DepotPlan(
          List.of(
              new MachinePlan(
                  "A",
                  List.of(
                      new ProductAllocation("cola", 1, 10), new ProductAllocation("tea", 2, 20)),
                  2,
                  3,
                  false)),
          List.of());
  private RefillSchedule schedule = RefillSchedule.start(fixture.territory(), plan);

  private List<Integer> packed(
      int day, Map<String, Map<String, Integer>> telemetry, VisitReport... reports) {
    DayBegan morning = new DayBegan(TRIAL, day, List.of(reports), telemetry);
    schedule = schedule.after(morning, plan);
    return DueMachineSelector.refills(fixture.territory(), plan, schedule, morning).stream()
        .flatMap(refill -> refill.picks().stream())
        .map(PickLine::packed)
        .toList();
  }

  @Test
  void packsWhatIsExpectedToBeMissing() {
    assertThat(packed(2, Map.of())).isEmpty();
    assertThat(packed(3, Map.of()))
        .as("tea lost 4.4 of its own and 2 to cola's customers")
        .containsExactly(10, 7);
  }

  @Test
  void trustsTelemetry() {
    assertThat(packed(3, Map.of("A", Map.of("tea", 19)))).containsExactly(10, 1);
  }

  @Test
  void countsFromWhatTheDriverLeft() {
    assertThat(packed(4, Map.of(), new VisitReport("A", 3 * 1440.0, Map.of("cola", 9, "tea", 20))))
        .isEmpty();
    assertThat(packed(5, Map.of())).containsExactly(8, 3);
  }

  @Test
  void waitsAWholeIntervalAfterAnEmptyVanButNotAfterNoRoute() {
    assertThat(packed(4, Map.of())).isNotEmpty();
    assertThat(packed(5, Map.of(), new VisitReport("A", null, Map.of()))).isEmpty();
    assertThat(packed(6, Map.of())).isNotEmpty();
  }

  @Test
  void sendsNoVanOnADayOff() {
    fixture.weekdaysOnly();

    assertThat(packed(6, Map.of())).isEmpty();
  }

  @Test
  void cutsARefillOfThirtyToAVanOfTwentyAndWarns() {
    fixture.van("small", 20, 0, null);

    assertThat(packed(3, Map.of("A", Map.of()))).containsExactly(6, 14);
    assertThat(DepotPlanner.plan(fixture.territory(), Policy.YANG, () -> {}).warnings())
        .singleElement()
        .asString()
        .contains("20 units", "'A'");
  }

  private List<RefillOrder> realRefillsOnDayThree(int lastVisit, int nextDue, boolean owed) {
    DepotTerritory territory = fixture.territory();
    LocalDateTime seen = territory.timeline().localTime(PlanTimeline.startOf(lastVisit));
    var known = new KnownMachineState("A", lastVisit, true, nextDue, seen, Map.of(), false, owed);
    return DueMachineSelector.refills(territory, plan, List.of(known), Policy.PAPER, 3);
  }

  @Test
  void makesAnOwedVisitBeforeARealMachineIsDue() {
    assertThat(realRefillsOnDayThree(2, 4, false)).isEmpty();
    assertThat(realRefillsOnDayThree(2, 4, true)).hasSize(1);
  }

  @Test
  void skipsARealMachineThatWasVisitedToday() {
    assertThat(realRefillsOnDayThree(1, 3, false)).hasSize(1);
    assertThat(realRefillsOnDayThree(3, 3, false)).isEmpty();
  }

  /** It takes 2 × (7 + 2.2) = 18.40 a day, and is next planned for day 9. */
  private List<RefillOrder> refillsOnDayThreeWithCashBox(double limit, Double cashSoFar) {
    fixture.terms(new MachineTerms(Map.of(), 0, limit, null, List.of(), List.of()));
    DepotTerritory territory = fixture.territory();
    LocalDateTime seen = territory.timeline().localTime(PlanTimeline.startOf(3));
    var known = new KnownMachineState("A", 1, true, 9, seen, Map.of(), true, false, cashSoFar);
    return DueMachineSelector.refills(territory, plan, List.of(known), Policy.PAPER, 3);
  }

  @Test
  void visitsOnTheLastDayBeforeTheCashBoxIsExpectedToBeFull() {
    // From day 1's visit to day 4's it would take 55.20.
    assertThat(refillsOnDayThreeWithCashBox(56, null)).isEmpty();
    assertThat(refillsOnDayThreeWithCashBox(55, null))
        .extracting(RefillOrder::optional)
        .containsExactly(false);
  }

  @Test
  void goesByTheCashThatHasBeenReported() {
    // 28 hours more bring 21.47.
    assertThat(refillsOnDayThreeWithCashBox(55, 33.0)).isEmpty();
    assertThat(refillsOnDayThreeWithCashBox(55, 34.0)).hasSize(1);
  }
}
