package org.vendplan.allocation.replenishment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.profit.RollingHorizonPolicy;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.route.RefillOrder;

/** Twenty machines at one place each hold 60 cola, and sell 10 a day at a margin of 1. */
class RollingVisitValuationTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).shut("M1", 300, 300);

  private Optional<RefillOrder> refill(int day, int stock) {
    IntStream.range(fixture.machines.size(), 20)
        .forEach(i -> fixture.machine("M" + i, 1, 0, 6, 10, 10));
    DepotTerritory territory = fixture.territory();
    MachinePlan plan = RollingHorizonPolicy.plan(territory, territory.market("M0"));
    var known =
        new KnownMachineState(
            "M0",
            1,
            day > 1,
            1,
            territory.timeline().localTime(PlanTimeline.startOf(day)),
            Map.of("cola", stock),
            true,
            false);
    var depotPlan = new DepotPlan(List.of(plan), List.of());
    return DueMachineSelector.refills(territory, depotPlan, List.of(known), Policy.PROFIT, day)
        .stream()
        .findFirst();
  }

  @Test
  void aFullMachineIsNotWorthADetour() {
    assertThat(refill(2, 60)).isEmpty();
  }

  @Test
  void anEmptyMachineIsWorthTheDaysProfitThatWaitingLosesPlusTheVisitSaved() {
    RefillOrder order = refill(2, 0).orElseThrow();

    // A visit costs a twentieth of 100 + 2 km. Ideal gaps of 5 days earn about (49 − 5.1) ÷ 5 a
    // day.
    assertThat(order.worth()).isCloseTo(5.1 + 8.8, within(0.3));
    assertThat(order.optional()).isTrue();
    assertThat(order.load()).isEqualTo(60);
  }

  @Test
  void theLessIsLeftTheMoreAVisitIsWorth() {
    assertThat(Stream.of(30, 15, 5).map(stock -> refill(2, stock).orElseThrow().worth()))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void nobodyIsSentToALockedDoor() {
    fixture.shut("M0", 2, 4);

    assertThat(refill(4, 0)).isEmpty();
    assertThat(refill(5, 0)).isPresent();
  }

  @Test
  void aVisitIsMandatoryAtTheLongestGapNotCountingShutDays() {
    fixture.maxInterval = 7;
    fixture.shut("M0", 3, 12);

    assertThat(refill(17, 0).orElseThrow().optional()).isTrue();
    assertThat(refill(18, 60).orElseThrow().optional()).isFalse();
  }

  @Test
  void freshFoodIsFilledOnlyForTheDaysBeforeABreak() {
    fixture.products.set(0, new Product("cola", 2, 1, "", null, 5));
    int usual = refill(2, 0).orElseThrow().picks().get(0).fillTo();

    fixture.shut("M0", 3, 20);
    int beforeBreak = refill(2, 0).map(order -> order.picks().get(0).fillTo()).orElse(0);

    // Five customers come between the visit at noon and the break.
    assertThat(usual).isGreaterThan(30);
    assertThat(beforeBreak).isLessThanOrEqualTo(7);
  }
}
