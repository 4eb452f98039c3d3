package org.vendplan.allocation.planning.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.yang.RandomMachines;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

class PaperPolicyTest {
  private final List<String> warnings = new ArrayList<>();

  private MachinePlan plan(NetworkFixture fixture) {
    return PaperPolicy.plan(fixture.territory().market("A"), fixture.territory(), warnings::add);
  }

  private static RefillCycleModel cycle(NetworkFixture fixture, int interval) {
    return new RefillCycleModel(
        fixture.territory().market("A"), fixture.network().settings(), interval);
  }

  @Test
  void findsTheOptimumOfBruteForce() {
    Random random = new Random(2);
    int feasible = 0;
    for (int round = 0; round < 150; round++) {
      NetworkFixture fixture = RandomMachines.fixture(random);
      OptionalDouble best =
          IntStream.rangeClosed(1, fixture.maxInterval)
              .mapToObj(t -> cycle(fixture, t))
              .flatMapToDouble(
                  cycle ->
                      RandomMachines.layouts(cycle.market)
                          .map(cycle::score)
                          .filter(score -> score.lostRevenue() <= cycle.allowance)
                          .mapToDouble(RefillCycleModel.CycleScore::margin))
              .max();

      MachinePlan plan = plan(fixture);

      RefillCycleModel chosen = cycle(fixture, (int) plan.intervalDays());
      RefillCycleModel.CycleScore score =
          chosen.score(plan.slots().stream().mapToInt(ProductAllocation::compartments).toArray());
      assertThat(plan.unproven()).isFalse();
      if (best.isPresent()) {
        feasible++;
        assertThat(score.margin()).isCloseTo(best.getAsDouble(), within(1e-6));
        assertThat(score.lostRevenue()).isLessThanOrEqualTo(chosen.allowance);
      } else {
        assertThat(score.lostRevenue())
            .isCloseTo(
                RandomMachines.layouts(chosen.market)
                    .mapToDouble(k -> chosen.score(k).lostRevenue())
                    .min()
                    .orElseThrow(),
                within(1e-6));
      }
    }
    assertThat(feasible).isBetween(100, 149);
  }

  @Test
  void visitsDailyAndWarnsWhenNoPlanKeepsTheAllowance() {
    MachinePlan plan =
        plan(
            new NetworkFixture()
                .product("cola", 4, 2)
                .product("tea", 1, 0.5)
                .machine("A", 0, 0, 3, 10, 100, 100));

    assertThat(plan.intervalDays()).isEqualTo(1);
    assertThat(plan.slots()).extracting(ProductAllocation::compartments).containsExactly(2, 1);
    assertThat(warnings).singleElement().asString().contains("'A'", "allowance");
  }

  @Test
  void keepsThePapersDailyVisitsToAMachineThatLosesMoney() {
    assertThat(
            plan(new NetworkFixture().product("cola", 1, 2).machine("A", 0, 0, 4, 10, 2))
                .intervalDays())
        .isEqualTo(1);
  }

  @Test
  void marksAPlanThatItHadNoWorkLeftToProve() {
    Random random = new Random(3);
    NetworkFixture fixture = new NetworkFixture();
    fixture.substitutions = null;
    IntStream.range(0, 12).forEach(i -> fixture.product("P" + i, 2 + random.nextDouble(), 1));
    DepotTerritory territory =
        fixture.machine("A", 0, 0, 30, 8, random.doubles(12, 0.5, 4).toArray()).territory();

    MachinePlan plan = PaperPolicy.plan(territory.market("A"), territory, 1, warnings::add);

    assertThat(plan.unproven()).isTrue();
    assertThat(plan.slots().stream().mapToInt(ProductAllocation::compartments).sum()).isEqualTo(30);
  }
}
