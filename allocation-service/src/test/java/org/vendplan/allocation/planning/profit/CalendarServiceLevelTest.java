package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.allocation.planning.DepotPlanner;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.UsualRound;
import org.vendplan.domain.calendar.VisitCalendar;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;

/** A machine of two compartments of 24, whose customers ask for 10 cola and 1 tea a day. */
class CalendarServiceLevelTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("A", 1, 0, 2, 24, 10, 1)
          .van("van", 1000, 5, null);

  private DepotPlan planEvery(int days) {
    var rounds = Collections.nCopies(days, List.<UsualRound>of());
    var visits = Map.of("A", List.of(new VisitOpportunity(0, true, 240, 3, 5)));
    return DepotPlanner.plan(fixture.territory(), new VisitCalendar(rounds, visits), () -> {});
  }

  @Test
  void offersRoutingOnlyTheGapsThatKeepTheLimit() {
    fixture.machines.set(
        0,
        fixture
            .machines
            .get(0)
            .withPins(PinnedChoices.NONE.withLayout(Map.of("cola", 1, "tea", 1))));
    fixture.maxEmpty = 0.05;

    // The 24 cola last two days; in three, 6 of 33 customers would miss them.
    assertThat(ProfitPolicy.gapOptions(fixture.territory(), () -> {}).get(0).gaps())
        .extracting(VisitGapOption::days)
        .containsExactly(1, 2);
  }

  @Test
  void fillsHigherThanPaysAndShowsWhatThatCosts() {
    fixture.costs = new CostRates(0.15, 0, 0, 0);
    MachinePlan free = planEvery(1).machines().get(0);
    fixture.maxEmpty = 0.01;

    DepotPlan plan = planEvery(1);

    MachinePlan held = plan.machines().get(0);
    assertThat(held.fillLevels().get("cola")).isGreaterThan(free.fillLevels().get("cola"));
    assertThat(held.outlook().service().emptyShare()).isBetween(0.002, 0.01);
    assertThat(free.outlook().profit() - held.outlook().profit())
        .isBetween(0.3, held.outlook().service().costPerDay() + 1e-9);
    assertThat(plan.warnings()).singleElement().asString().startsWith("max_empty costs about");
  }

  @Test
  void keepsItsProductsAndIsNamedWhereTheLimitIsOutOfReach() {
    fixture.machines.clear();
    fixture.machine("A", 1, 0, 2, 5, 10, 9).maxEmpty = 0.05;

    DepotPlan plan = planEvery(1);

    assertThat(plan.machines().get(0).layout()).containsOnlyKeys("cola", "tea");
    assertThat(plan.warnings()).anyMatch(text -> text.matches("max_empty cannot be kept.*: 'A'"));
  }

  @Test
  void leavesThePlanAloneWhereTheLimitIsKeptAnyway() {
    MachinePlan free = planEvery(1).machines().get(0);
    fixture.maxEmpty = 0.9;

    MachinePlan held = planEvery(1).machines().get(0);

    assertThat(held.slots()).isEqualTo(free.slots());
    assertThat(held.outlook().service().costPerDay()).isZero();
  }
}
