package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;
import static org.vendplan.routing.search.RouteOracle.lay;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdaptivePenaltiesTest {
  private final AdaptivePenalties penalties = new AdaptivePenalties(10, 20, 50);

  @Test
  void addsOverloadAndTimeWarpAtTheirPrices() {
    LinkedRoutes routes = lay(onALine(10, 20).open(1, 0, 7).vans(1, 1, 100).build(), route(1, 2));

    assertThat(penalties.penalizedCost(routes)).isEqualTo(140 + 10 * 1 + 20 * 3);
  }

  @Test
  void canChargePartOfTheFixedCostByVisit() {
    penalties.fixedCostShare = 0.25;
    penalties.visitCharge = 7;

    assertThat(penalties.penalizedCost(lay(onALine(10, 20).build(), route(1, 2))))
        .isEqualTo(25 + 40 + 2 * 7);
  }

  @Test
  void raisesOnlyThePriceOfTheLimitThatIsBroken() {
    penalties.observe(false, true);
    penalties.adapt(0.04);

    assertThat(penalties.overloadPrice).isCloseTo(10 * Math.E, within(1e-9));
    assertThat(penalties.warpPrice).isEqualTo(20);
  }

  @Test
  void lowersBothPricesWhenEnoughSolutionsAreFeasible() {
    IntStream.range(0, 5).forEach(i -> penalties.observe(i == 0, i == 0));
    penalties.adapt(0.04);

    assertThat(penalties.overloadPrice).isCloseTo(10 / Math.E, within(1e-9));
    assertThat(penalties.warpPrice).isCloseTo(20 / Math.E, within(1e-9));
  }

  @Test
  void raisesBothPricesWhileTheLimitsHoldOnlyInTurn() {
    penalties.observe(true, false);
    penalties.observe(false, true);
    penalties.adapt(0.04);

    assertThat(penalties.overloadPrice).isGreaterThan(10);
    assertThat(penalties.warpPrice).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"true, 0.1", "false, 1e8"})
  void keepsAPriceWithinItsBounds(boolean feasible, double bound) {
    for (int percent = 1; percent <= 100; percent++) {
      penalties.observe(feasible, feasible);
      penalties.adapt(percent / 100.0);
    }

    assertThat(penalties.overloadPrice).isEqualTo(bound);
  }
}
