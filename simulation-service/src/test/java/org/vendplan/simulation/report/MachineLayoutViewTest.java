package org.vendplan.simulation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.calendar.MachineCalendar;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.RefillMarginCurve;

class MachineLayoutViewTest {
  private static final List<ProductAllocation> TEA = List.of(new ProductAllocation("tea", 2, 7));

  private static MachineLayoutView viewOf(MachinePlan plan) {
    var fixture = new NetworkFixture().product("cola", 4, 1).product("tea", 2, 1);
    Network network = fixture.machine("A", 1, 0, 2, 5, 1, 1).network();
    return MachineLayoutView.of(network, List.of(new DepotPlan(List.of(plan), List.of()))).get(0);
  }

  private static MachineCalendar.CalendarVisit visit(int dayFromZero, boolean planned) {
    var opportunity = new VisitOpportunity(dayFromZero, planned, 60, 0, 0);
    return new MachineCalendar.CalendarVisit(opportunity, 0, List.of(7));
  }

  @Test
  void coloursAProductByItsPlaceInTheNetwork() {
    assertThat(viewOf(new MachinePlan("A", TEA, 1, 2, false)).strips())
        .containsExactly(new MachineLayoutView.ProductStrip("tea", ColourPalette.colour(1), 2, 7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1    | false | every day, from day 2
          3    | true  | every 3 days, from day 2 (unproven)
          2.33 | false | every 2.3 days, from day 2
          """)
  void wordsAnInterval(double days, boolean unproven, String words) {
    assertThat(viewOf(new MachinePlan("A", TEA, days, 2, unproven)).visits()).isEqualTo(words);
  }

  @Test
  void listsOnlyThePlannedDaysOfACalendar() {
    var calendar =
        new MachineCalendar(7, List.of(visit(0, true), visit(1, false), visit(3, true)), 0);

    assertThat(viewOf(new MachinePlan("A", TEA, 3.5, 1, false, calendar, null)).visits())
        .isEqualTo("days 1, 4 of every 7");
  }

  @Test
  void wordsAnOutlookWithCentsOnlyForSmallAmounts() {
    var outlook = new ProfitOutlook(1234.4, 0.975, 12.5, -0.25, 3.0, false);

    assertThat(viewOf(new MachinePlan("A", TEA, 2, 3, false, null, outlook)).outlook())
        .isEqualTo(
            "Expected profit 1,234 a day, fill rate 97.5%; a visit costs 12.50."
                + " A day sooner: -0.25 a day. A day later: +3.00 a day.");
  }

  @Test
  void saysWhenNoPlanMakesMoney() {
    var outlook = new ProfitOutlook(-2, 1, 5, null, null, true);

    assertThat(viewOf(new MachinePlan("A", TEA, 2, 3, false, null, outlook)).outlook())
        .endsWith("a visit costs 5.00. It loses money under any plan.");
  }

  @Test
  void promisesNoDaysWhereEachMorningChoosesTheVisits() {
    var curve = new RefillMarginCurve(2, new double[] {0, 1}, new double[] {0, 1}, 0, 0);

    assertThat(viewOf(new MachinePlan("A", TEA, 3.5, 4, false, null, null, curve, null)).visits())
        .isEqualTo("about every 3.5 days, chosen each morning");
  }
}
