package org.vendplan.allocation.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.allocation.daily.Morning;
import org.vendplan.allocation.planning.Planner;
import org.vendplan.allocation.profit.ProfitPolicy;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Pins;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Plan;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.plan.Standing;

class PinsTest {
  private static final Map<String, Integer> INSTALLED = Map.of("cola", 5, "tea", 1);

  private static DepotState state(Policy policy) {
    Fixture fixture =
        new Fixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .van("van", 1000, 160, null)
            .machine("M", 1, 0, 6, 10, 10, 2);
    fixture.planograms.add(new Planogram("M", INSTALLED, 5, 1));
    Network network = DepotState.pinned(null, Arrivals.NONE, fixture.network());
    Territory territory = new Territory(network, "D");
    MachinePlan plan =
        Planner.refit(
            territory, policy, territory.market("M"), new MachinePlan("M", List.of(), 1, 1, false));
    return DepotState.adopt(
        null,
        Arrivals.NONE,
        "stated",
        new PlanId("job", "network", policy, "D"),
        network,
        new Plan(List.of(plan), List.of()),
        1);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aPinnedProductGetsItsCompartmentsAndStockAtACost(Policy policy) {
    DepotState pinned = state(policy).pin("M", new Pins(null, Map.of("soup", 2), null));
    Layouts layouts = pinned.file("M").layouts();
    assertThat(layouts.installed()).isEqualTo(INSTALLED);
    assertThat(layouts.accepted().orElseThrow().layout())
        .isEqualTo(Map.of("cola", 3, "tea", 1, "soup", 2));
    assertThat(pinned.plans().get("M").fillLevels().get("soup")).isGreaterThanOrEqualTo(2);
    assertThat(pinned.file("M").pinCost().layout()).isPositive();

    MachineFile freed = pinned.pin("M", Pins.NONE).file("M");
    assertThat(freed.layouts().target()).isEqualTo(INSTALLED);
    assertThat(freed.pinCost()).isNull();
  }

  @Test
  void aProductPinnedToNothingStaysOut() {
    assertThat(
            state(Policy.PROFIT)
                .pin("M", new Pins(null, Map.of("tea", 0), null))
                .plans()
                .get("M")
                .layout())
        .isEqualTo(Map.of("cola", 6));
  }

  @Test
  void aPinnedLayoutGetsNoProposalAndCostsThatProposalsGain() {
    DepotState state = state(Policy.PROFIT);
    Network shifted =
        state
            .estimate()
            .withMachines(
                List.of(
                    state
                        .estimate()
                        .machines()
                        .get(0)
                        .withDemand(Map.of("cola", 2.0, "tea", 10.0))));
    Proposal proposal = state.reestimated(shifted).file("M").layouts().proposal();
    MachineFile pinned =
        state.pin("M", new Pins(Map.of(), null, null)).reestimated(shifted).file("M");
    assertThat(pinned.layouts().proposal()).isNull();
    assertThat(pinned.pinCost().total())
        .isPositive()
        .isCloseTo(proposal.gainPerDay(), withinPercentage(1));
  }

  @Test
  void pinnedDaysAreTheOnlyGapsOfferedAndAskForANewCalendar() {
    DepotState state = state(Policy.PROFIT);
    DepotState pinned =
        state.pin("M", new Pins(null, null, List.of(DayOfWeek.TUESDAY, DayOfWeek.WEDNESDAY)));
    assertThat(ProfitPolicy.options(pinned.territory(), () -> {}).get(0).gaps())
        .extracting(gap -> List.of(gap.from(), gap.days()))
        .containsExactly(List.of(1, 1), List.of(2, 6));
    assertThat(pinned.file("M").pinCost().days()).isPositive();
    assertThat(state.calendared().isOutdated(state.estimate(), 1)).isFalse();
    assertThat(pinned.calendared().isOutdated(pinned.estimate(), 1)).isTrue();
    assertThat(
            DepotState.pinned(pinned, Arrivals.NONE, state.estimate())
                .machines()
                .get(0)
                .pinned()
                .days())
        .hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aMachineIsDueOnItsPinnedDaysAndNoOthers(Policy policy) {
    DepotState pinned = state(policy).pin("M", new Pins(null, null, List.of(DayOfWeek.TUESDAY)));
    Standing standing =
        new Standing(
            "M", 1, false, 4, LocalDateTime.of(2026, 1, 5, 8, 0), Map.of("cola", 50), false, false);
    assertThat(
            IntStream.rangeClosed(1, 14)
                .filter(
                    day ->
                        Morning.refills(
                                pinned.territory(), pinned.plan(), List.of(standing), policy, day)
                            .stream()
                            .anyMatch(refill -> !refill.optional())))
        .containsExactly(2, 9);
  }

  @Test
  void theRiskIsTheChanceOfBeingSoldOutByTheNextVisit() {
    DepotState state = state(Policy.CURRENT);
    // Half a day before the visit at noon: cola is out, and tea's one unit meets Poisson(1)
    // customers.
    Standing standing =
        new Standing(
            "M", 1, false, 2, LocalDateTime.of(2026, 1, 6, 0, 0), Map.of("tea", 1), false, false);
    Prospect prospect =
        Prospect.of(state.territory(), state.file("M"), state.plans().get("M"), standing, 1, false);
    assertThat(prospect.nextVisit()).isEqualTo("2026-01-06");
    assertThat(prospect.risk()).isCloseTo((10 + 2 * (1 - Math.exp(-1))) / 12, within(1e-6));
  }

  @Test
  void aChangedFrontLeavesInPlaceWhatItCan() {
    Front front =
        Front.of(5, new TreeMap<>(Map.of("cola", 2, "tea", 2)))
            .changedTo(Map.of("cola", 1, "tea", 3));
    assertThat(front.cells())
        .extracting(cell -> cell.product() + (cell.changed() ? "!" : ""))
        .containsExactly("cola", "tea!", "tea", "tea", "");
  }
}
