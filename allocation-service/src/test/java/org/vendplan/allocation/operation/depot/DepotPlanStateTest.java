package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.allocation.planning.profit.ProfitPolicy;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.Policy;

class DepotPlanStateTest {
  @ParameterizedTest
  @EnumSource(Policy.class)
  void aPinnedProductGetsItsCompartmentsAndStockAtACost(Policy policy) {
    DepotPlanState pinned =
        DepotFixture.state(policy).pin("M", new PinnedChoices(null, Map.of("soup", 2), null));
    MachineLayouts layouts = pinned.setupOf("M").layouts();
    assertThat(layouts.installed()).isEqualTo(DepotFixture.INSTALLED);
    assertThat(layouts.accepted().orElseThrow().layout())
        .isEqualTo(Map.of("cola", 3, "tea", 1, "soup", 2));
    assertThat(pinned.plans().get("M").fillLevels().get("soup")).isGreaterThanOrEqualTo(2);
    assertThat(pinned.setupOf("M").pinCost().layout()).isPositive();

    MachineLayoutsAndPins freed = pinned.pin("M", PinnedChoices.NONE).setupOf("M");
    assertThat(freed.layouts().target()).isEqualTo(DepotFixture.INSTALLED);
    assertThat(freed.pinCost()).isNull();
  }

  @Test
  void aProductPinnedToNothingStaysOut() {
    assertThat(
            DepotFixture.state(Policy.PROFIT)
                .pin("M", new PinnedChoices(null, Map.of("tea", 0), null))
                .plans()
                .get("M")
                .layout())
        .isEqualTo(Map.of("cola", 6));
  }

  @Test
  void aPinnedLayoutGetsNoProposalAndCostsThatProposalsGain() {
    DepotPlanState state = DepotFixture.state(Policy.PROFIT);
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
    MachineLayoutsAndPins pinned =
        state.pin("M", new PinnedChoices(Map.of(), null, null)).withEstimate(shifted).setupOf("M");
    assertThat(pinned.layouts().proposal()).isNull();
    assertThat(pinned.pinCost().total())
        .isPositive()
        .isCloseTo(proposal.gainPerDay(), withinPercentage(1));
  }

  @Test
  void pinnedDaysAreTheOnlyGapsOfferedAndAskForANewCalendar() {
    DepotPlanState state = DepotFixture.state(Policy.PROFIT);
    DepotPlanState pinned =
        state.pin(
            "M", new PinnedChoices(null, null, List.of(DayOfWeek.TUESDAY, DayOfWeek.WEDNESDAY)));
    assertThat(ProfitPolicy.gapOptions(pinned.territory(), () -> {}).get(0).gaps())
        .extracting(gap -> List.of(gap.from(), gap.days()))
        .containsExactly(List.of(1, 1), List.of(2, 6));
    assertThat(pinned.setupOf("M").pinCost().days()).isPositive();
    assertThat(state.calendarBasis().isOutdated(state.estimate(), 1)).isFalse();
    assertThat(pinned.calendarBasis().isOutdated(pinned.estimate(), 1)).isTrue();
    assertThat(
            DepotPlanState.networkToPlan(pinned, IncomingMachines.NONE, state.estimate())
                .machines()
                .get(0)
                .pinsOrNone()
                .days())
        .hasSize(2);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aMachineIsDueOnItsPinnedDaysAndNoOthers(Policy policy) {
    DepotPlanState pinned =
        DepotFixture.state(policy)
            .pin("M", new PinnedChoices(null, null, List.of(DayOfWeek.TUESDAY)));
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
}
