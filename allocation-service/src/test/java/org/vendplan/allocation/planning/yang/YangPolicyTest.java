package org.vendplan.allocation.planning.yang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;

class YangPolicyTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).product("tea", 3, 1).product("soda", 1, 0.9);

  private MachinePlan plan() {
    DepotTerritory territory = fixture.territory();
    return YangPolicy.plan(territory.market("A"), territory);
  }

  @Test
  void givesSpareCompartmentsToWhatSellsOutFirst() {
    fixture.machine("A", 0, 0, 6, 10, 9, 5, 0);

    assertThat(plan())
        .isEqualTo(
            new MachinePlan(
                "A",
                List.of(
                    new ProductAllocation("cola", 3, 30),
                    new ProductAllocation("tea", 2, 20),
                    new ProductAllocation("soda", 1, 10)),
                3,
                4,
                false));
  }

  @Test
  void carriesTheBestEarnersWhenProductsOutnumberCompartments() {
    fixture.machine("A", 0, 0, 2, 10, 3, 1, 9);

    assertThat(plan().slots())
        .extracting(ProductAllocation::product)
        .containsExactly("cola", "tea");
  }

  @ParameterizedTest
  @CsvSource({"500, 1, 2", "8, 5, 8", "0.01, 28, 29"})
  void keepsTheIntervalWithinItsLimitsAndOffTheWeekend(double demand, int interval, int firstDay) {
    fixture.weekdaysOnly().machine("A", 0, 0, 4, 10, demand);

    assertThat(plan())
        .extracting(MachinePlan::intervalDays, MachinePlan::firstDay)
        .containsExactly((double) interval, firstDay);
  }

  @Test
  void lastsAsLongAsAnyLayout() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      MachineMarket market = RandomMachines.fixture(random).territory().market("A");
      ToDoubleFunction<int[]> lasts =
          layout ->
              IntStream.range(0, layout.length)
                  .mapToDouble(i -> layout[i] * market.depth()[i] / market.demand()[i])
                  .min()
                  .orElseThrow();

      assertThat(lasts.applyAsDouble(YangPolicy.longestLastingLayout(market)))
          .isEqualTo(RandomMachines.layouts(market).mapToDouble(lasts).max().orElseThrow());
    }
  }
}
