package org.vendplan.allocation.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.Policy;

class DepotPlannerTest {
  private final NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);

  private DepotPlan plan(Policy policy) {
    return DepotPlanner.plan(fixture.territory(), policy, () -> {});
  }

  private DepotPlan planDailyCalendar(Map<String, List<VisitOpportunity>> visits) {
    return DepotPlanner.plan(
        fixture.territory(), new VisitCalendar(List.of(List.of()), visits), () -> {});
  }

  @Test
  void leavesOutAMachineWithoutDemand() {
    fixture.machine("A", 0, 0, 1, 10, 0).machine("B", 0, 0, 1, 10, 2);

    assertThat(plan(Policy.YANG).machines()).extracting(MachinePlan::machine).containsExactly("B");
  }

  @Test
  void namesTenMachinesInAWarningAndCountsTheRest() {
    fixture.van("small", 5, 0, null);
    IntStream.rangeClosed(1, 12).forEach(m -> fixture.machine("M" + m, 0, 0, 1, 10, 2));

    assertThat(plan(Policy.YANG).warnings())
        .singleElement()
        .asString()
        .startsWith(
            "a refill can exceed the largest van's 5 units, and is then cut to that: 'M1', 'M2'")
        .endsWith("'M10' and 2 more");
  }

  @Test
  void warnsOfAProductThatExpiresBetweenVisits() {
    fixture.products.add(new Product("sandwich", 3, 1, "", null, 2));
    fixture.machine("A", 0, 0, 2, 10, 2, 2);

    assertThat(plan(Policy.YANG).warnings())
        .containsExactly("a product expires between two visits: 'A'");
  }

  @Test
  void cutsTodaysIntervalToTheLimitAndSaysSo() {
    fixture
        .machine("A", 0, 0, 1, 10, 2)
        .planograms
        .add(new Planogram("A", Map.of("cola", 1), 40, 41));

    DepotPlan plan = plan(Policy.CURRENT);

    assertThat(plan.machines())
        .extracting(MachinePlan::intervalDays, MachinePlan::firstDay)
        .containsExactly(tuple(28.0, 29));
    assertThat(plan.warnings()).containsExactly("the interval is cut to max_interval_days: 'A'");
  }

  @Test
  void leavesEmptyAMachineInWhichNoProductPays() {
    fixture.product("loss", 1, 2).machine("A", 0, 0, 2, 10, 0, 5);

    DepotPlan plan = planDailyCalendar(Map.of());

    assertThat(plan.machines()).isEmpty();
    assertThat(plan.warnings())
        .containsExactly(
            "no product earns its keep, so the machine is neither stocked nor visited: 'A'");
  }

  @Test
  void stillPlansAMachineThatNoVanCanFitIn() {
    fixture.machine("A", 0, 0, 1, 10, 2);

    DepotPlan plan = planDailyCalendar(Map.of("A", List.of()));

    assertThat(plan.machines()).hasSize(1);
    assertThat(plan.warnings())
        .containsExactly("no van can reach the machine or fit it into the calendar: 'A'");
  }

  @Test
  void namesAMachineThatLosesMoneyUnderAnyPlan() {
    fixture.machine("A", 0, 0, 1, 48, 10).costs = new CostRates(0, 0, 0, 50);

    DepotPlan plan =
        planDailyCalendar(Map.of("A", List.of(new VisitOpportunity(0, true, 0, 3, 5))));

    assertThat(plan.warnings()).containsExactly("the machine loses money under any plan: 'A'");
  }

  @Test
  void stopsWhenTheCheckpointThrows() {
    DepotTerritory territory = fixture.machine("A", 0, 0, 1, 10, 2).territory();
    Runnable cancelled =
        () -> {
          throw new CancellationException();
        };

    assertThatThrownBy(() -> DepotPlanner.plan(territory, Policy.PAPER, cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
