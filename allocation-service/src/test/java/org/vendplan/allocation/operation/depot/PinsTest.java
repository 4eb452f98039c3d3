package org.vendplan.allocation.operation.depot;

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
import org.vendplan.allocation.console.PlanogramGrid;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

class PinsTest {
  private static final Map<String, Integer> INSTALLED = Map.of("cola", 5, "tea", 1);

  private static DepotState state(Policy policy) {
    NetworkFixture fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .van("van", 1000, 160, null)
            .machine("M", 1, 0, 6, 10, 10, 2);
    fixture.planograms.add(new Planogram("M", INSTALLED, 5, 1));
    Network network = DepotState.networkToPlan(null, IncomingMachines.NONE, fixture.network());
    DepotTerritory territory = new DepotTerritory(network, "D");
    MachinePlan plan =
        DepotPlanner.refit(
            territory, policy, territory.market("M"), new MachinePlan("M", List.of(), 1, 1, false));
    return DepotState.adopt(
        null,
        IncomingMachines.NONE,
        "stated",
        new PlanId("job", "network", policy, "D"),
        network,
        new DepotPlan(List.of(plan), List.of()),
        1);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aPinnedProductGetsItsCompartmentsAndStockAtACost(Policy policy) {
    DepotState pinned = state(policy).pin("M", new PinnedChoices(null, Map.of("soup", 2), null));
    MachineLayouts layouts = pinned.setupOf("M").layouts();
    assertThat(layouts.installed()).isEqualTo(INSTALLED);
    assertThat(layouts.accepted().orElseThrow().layout())
        .isEqualTo(Map.of("cola", 3, "tea", 1, "soup", 2));
    assertThat(pinned.plans().get("M").fillLevels().get("soup")).isGreaterThanOrEqualTo(2);
    assertThat(pinned.setupOf("M").pinCost().layout()).isPositive();

    MachineSetup freed = pinned.pin("M", PinnedChoices.NONE).setupOf("M");
    assertThat(freed.layouts().target()).isEqualTo(INSTALLED);
    assertThat(freed.pinCost()).isNull();
  }

  @Test
  void aProductPinnedToNothingStaysOut() {
    assertThat(
            state(Policy.PROFIT)
                .pin("M", new PinnedChoices(null, Map.of("tea", 0), null))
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
    LayoutProposal proposal = state.withEstimate(shifted).setupOf("M").layouts().proposal();
    MachineSetup pinned =
        state.pin("M", new PinnedChoices(Map.of(), null, null)).withEstimate(shifted).setupOf("M");
    assertThat(pinned.layouts().proposal()).isNull();
    assertThat(pinned.pinCost().total())
        .isPositive()
        .isCloseTo(proposal.gainPerDay(), withinPercentage(1));
  }

  @Test
  void pinnedDaysAreTheOnlyGapsOfferedAndAskForANewCalendar() {
    DepotState state = state(Policy.PROFIT);
    DepotState pinned =
        state.pin(
            "M", new PinnedChoices(null, null, List.of(DayOfWeek.TUESDAY, DayOfWeek.WEDNESDAY)));
    assertThat(ProfitPolicy.gapOptions(pinned.territory(), () -> {}).get(0).gaps())
        .extracting(gap -> List.of(gap.from(), gap.days()))
        .containsExactly(List.of(1, 1), List.of(2, 6));
    assertThat(pinned.setupOf("M").pinCost().days()).isPositive();
    assertThat(state.calendared().isOutdated(state.estimate(), 1)).isFalse();
    assertThat(pinned.calendared().isOutdated(pinned.estimate(), 1)).isTrue();
    assertThat(
            DepotState.networkToPlan(pinned, IncomingMachines.NONE, state.estimate())
                .machines()
                .get(0)
                .pinsOrNone()
                .days())
        .hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aMachineIsDueOnItsPinnedDaysAndNoOthers(Policy policy) {
    DepotState pinned =
        state(policy).pin("M", new PinnedChoices(null, null, List.of(DayOfWeek.TUESDAY)));
    KnownMachineState standing =
        new KnownMachineState(
            "M", 1, false, 4, LocalDateTime.of(2026, 1, 5, 8, 0), Map.of("cola", 50), false, false);
    assertThat(
            IntStream.rangeClosed(1, 14)
                .filter(
                    day ->
                        DueMachineSelector.refills(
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
    KnownMachineState standing =
        new KnownMachineState(
            "M", 1, false, 2, LocalDateTime.of(2026, 1, 6, 0, 0), Map.of("tea", 1), false, false);
    StockoutRisk prospect =
        StockoutRisk.of(
            state.territory(), state.setupOf("M"), state.plans().get("M"), standing, 1, false);
    assertThat(prospect.nextVisit()).isEqualTo("2026-01-06");
    assertThat(prospect.risk()).isCloseTo((10 + 2 * (1 - Math.exp(-1))) / 12, within(1e-6));
  }

  @Test
  void aChangedFrontLeavesInPlaceWhatItCan() {
    PlanogramGrid front =
        PlanogramGrid.of(5, new TreeMap<>(Map.of("cola", 2, "tea", 2)))
            .changedTo(Map.of("cola", 1, "tea", 3));
    assertThat(front.cells())
        .extracting(cell -> cell.product() + (cell.changed() ? "!" : ""))
        .containsExactly("cola", "tea!", "tea", "tea", "");
  }
}
