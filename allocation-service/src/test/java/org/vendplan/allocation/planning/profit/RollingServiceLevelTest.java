package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ServiceOutlook;

/** A machine that holds 48 cola and sells 10 a day at a margin of 1; a visit costs about 30. */
class RollingServiceLevelTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .machine("A", 1, 0, 1, 48, 10)
          .van("van", 1000, 28, null)
          .withExactForecasts();

  private MachinePlan plan() {
    return RollingServiceLevel.plan(fixture.territory(), fixture.territory().market("A"));
  }

  @Test
  void visitsSoonerAndShowsTheProfitWithoutThePrice() {
    MachinePlan free = plan();
    fixture.maxEmpty = 0.02;

    MachinePlan held = plan();

    ServiceOutlook service = held.outlook().service();
    double days = held.intervalDays();
    assertThat(days).isLessThan(free.intervalDays());
    assertThat(service.emptyShare()).isLessThan(0.02);
    assertThat(held.outlook().profit())
        .isCloseTo(
            10 * held.outlook().fillRate() - held.outlook().visitCost() / days, within(0.01));
    assertThat(service.costPerDay())
        .isPositive()
        .isCloseTo(free.outlook().profit() - held.outlook().profit(), within(1e-9));
  }

  @Test
  void countsTheWeekendOnWhichNoVanComes() {
    fixture.machines.clear();
    fixture.machine("A", 1, 0, 1, 20, 10).withExactForecasts().weekdaysOnly().maxEmpty = 0.05;

    // From Friday to Monday 30 customers meet 20 units: 10 of the week's 70.
    assertThat(plan().outlook().service().emptyShare()).isCloseTo(10.0 / 70, within(0.01));
  }
}
