package org.vendplan.allocation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.OperationSettings;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.LayoutProposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

class LayoutProposerTest {
  private static Optional<LayoutProposal> proposal(
      Policy policy, double vanCost, Map<String, Integer> layout) {
    DepotTerritory territory =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .van("van", 1000, vanCost, null)
            .machine("M", 1, 0, 6, 10, 10, 2, 0)
            .territory();
    return proposal(policy, territory, layout);
  }

  private static Optional<LayoutProposal> proposal(
      Policy policy, DepotTerritory territory, Map<String, Integer> layout) {
    MachineMarket market = territory.market("M").withPinnedLayout(layout);
    MachinePlan plan =
        DepotPlanner.refit(territory, policy, market, new MachinePlan("M", List.of(), 1, 1, false));
    assertThat(plan.layout()).isEqualTo(layout);
    return new LayoutProposer(territory, policy, market, plan).propose();
  }

  @ParameterizedTest
  @EnumSource(names = {"PROFIT", "YANG"})
  void givesTheRoomOfWhatDoesNotSellToWhatDoes(Policy policy) {
    LayoutProposal proposal =
        proposal(policy, 160, Map.of("cola", 1, "tea", 1, "soup", 4)).orElseThrow();

    assertThat(proposal.layout().get("cola")).isGreaterThanOrEqualTo(4);
    assertThat(proposal.moves().get(0).product()).isEqualTo("soup");
    // Three minutes of a van that costs 160 for 480 minutes.
    assertThat(proposal.cost())
        .isCloseTo(CompartmentChange.compartmentsHandled(proposal.moves()), within(1e-9));
    assertThat(proposal.gainPerDay() * 56).isGreaterThan(proposal.cost());
  }

  @Test
  void leavesAGoodLayoutAlone() {
    assertThat(proposal(Policy.PROFIT, 160, Map.of("cola", 5, "tea", 1))).isEmpty();
  }

  @Test
  void leavesTodaysPracticeAlone() {
    assertThat(proposal(Policy.CURRENT, 160, Map.of("cola", 1, "tea", 1, "soup", 4))).isEmpty();
  }

  @Test
  void proposesNothingWhereChangingCostsMoreThanItGains() {
    assertThat(proposalAtChangeCost(1)).isPresent();
    assertThat(proposalAtChangeCost(1000)).isEmpty();
  }

  @Test
  void changesALayoutThatBreaksAPinWithoutAsking() {
    var fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .machine("M", 1, 0, 6, 10, 10, 2);
    fixture.machines.replaceAll(
        machine -> machine.withPins(new PinnedChoices(null, Map.of("tea", 4), null)));

    LayoutProposal proposal =
        proposal(Policy.YANG, fixture.territory(), Map.of("cola", 5, "tea", 1)).orElseThrow();

    assertThat(proposal.layout()).isEqualTo(Map.of("cola", 2, "tea", 4));
    assertThat(proposal.gainPerDay()).isNegative();
    assertThat(proposal.accepted()).isTrue();
  }

  private static Optional<LayoutProposal> proposalAtChangeCost(double cost) {
    var fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .machine("M", 1, 0, 6, 10, 10, 2);
    fixture.operationSettings = new OperationSettings(60, cost, 56, Map.of(), Map.of(), null);
    return proposal(Policy.PROFIT, fixture.territory(), Map.of("cola", 3, "tea", 3));
  }
}
