package org.vendplan.allocation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Daily;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Roads;
import org.vendplan.domain.network.Settings;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.Move;
import org.vendplan.domain.operation.Proposal;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

class ProposalsTest {
  private static Optional<Proposal> proposal(
      Policy policy, double vanCost, Map<String, Integer> layout) {
    Territory territory =
        new Fixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .van("van", 1000, vanCost, null)
            .machine("M", 1, 0, 6, 10, 10, 2, 0)
            .territory();
    Market market = territory.market("M").withLayout(layout);
    MachinePlan plan =
        Planner.refit(territory, policy, market, new MachinePlan("M", List.of(), 1, 1, false));
    assertThat(plan.layout()).isEqualTo(layout);
    return new Proposals(territory, policy, market, plan).best();
  }

  @ParameterizedTest
  @EnumSource(names = {"PROFIT", "YANG"})
  void givesTheRoomOfWhatDoesNotSellToWhatDoes(Policy policy) {
    Proposal proposal = proposal(policy, 160, Map.of("cola", 1, "tea", 1, "soup", 4)).orElseThrow();

    assertThat(proposal.layout().get("cola")).isGreaterThanOrEqualTo(4);
    assertThat(proposal.moves().get(0).product()).isEqualTo("soup");
    // Three minutes of a van that costs 160 for 480 minutes.
    assertThat(proposal.cost()).isCloseTo(Move.handled(proposal.moves()), within(1e-9));
    assertThat(proposal.gainPerDay() * 56).isGreaterThan(proposal.cost());
  }

  @Test
  void leavesAGoodLayoutAndTodaysPracticeAlone() {
    assertThat(proposal(Policy.PROFIT, 160, Map.of("cola", 5, "tea", 1))).isEmpty();
    assertThat(proposal(Policy.CURRENT, 160, Map.of("cola", 1, "tea", 1, "soup", 4))).isEmpty();
  }

  @Test
  void proposesNothingWhereChangingCostsMoreThanItGains() {
    Network network =
        new Fixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .machine("M", 1, 0, 6, 10, 10, 2)
            .network();
    Settings usual = network.settings();
    Function<Double, Optional<Proposal>> atCost =
        cost -> {
          Settings settings =
              new Settings(
                  "",
                  usual.rhythm(),
                  usual.costs(),
                  0.3,
                  28,
                  null,
                  60,
                  1.3,
                  0.5,
                  new Daily(60, cost, 56, Map.of(), Map.of()));
          Territory territory =
              new Territory(
                  new Network(
                      settings,
                      false,
                      network.depots(),
                      network.machines(),
                      network.products(),
                      network.vehicles(),
                      List.of(),
                      Roads.NONE,
                      List.of()),
                  "D");
          Market market = territory.market("M").withLayout(Map.of("cola", 3, "tea", 3));
          return new Proposals(
                  territory,
                  Policy.PROFIT,
                  market,
                  Planner.refit(
                      territory,
                      Policy.PROFIT,
                      market,
                      new MachinePlan("M", List.of(), 1, 1, false)))
              .best();
        };

    assertThat(atCost.apply(1.0)).isPresent();
    assertThat(atCost.apply(1000.0)).isEmpty();
  }
}
