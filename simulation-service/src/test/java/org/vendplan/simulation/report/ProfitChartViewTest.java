package org.vendplan.simulation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

class ProfitChartViewTest {
  private static PolicyOutcome outcome(double revenue, double purchase, Double margin) {
    var ledger = new Ledger(revenue, purchase, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    var profit = new MeanEstimate(ledger.profit(), margin);
    return new PolicyOutcome(Policy.YANG, List.of(ledger), profit, null);
  }

  @Test
  void drawsALossToTheLeftOfZeroAndAProfitToTheRight() {
    var chart = ProfitChartView.of(List.of(outcome(0, 25, null), outcome(75, 0, null)));

    assertThat(chart.zeroLine()).isEqualTo("25.00");
    assertThat(chart.bars())
        .extracting(ProfitChartView.PolicyBar::left, ProfitChartView.PolicyBar::width)
        .containsExactly(tuple("0.00", "25.00"), tuple("25.00", "75.00"));
  }

  @Test
  void leavesRoomForTheConfidenceInterval() {
    var bar = ProfitChartView.of(List.of(outcome(80, 0, 20.0))).bars().get(0);

    assertThat(List.of(bar.width(), bar.intervalLeft(), bar.intervalWidth()))
        .containsExactly("80.00", "60.00", "40.00");
  }

  @Test
  void dividesEachPolicysRevenueOnTheScaleOfTheLargest() {
    var chart = ProfitChartView.of(List.of(outcome(100, 40, null), outcome(200, 0, null)));

    assertThat(chart.bars().get(0).shares())
        .filteredOn(share -> !share.amount().equals("0"))
        .extracting(share -> share.label() + " " + share.amount() + " " + share.width())
        .containsExactly("Purchase 40 20.00", "Profit 60 30.00");
  }

  @Test
  void givesALossNoShareOfTheRevenue() {
    assertThat(ProfitChartView.of(List.of(outcome(10, 40, null))).bars().get(0).shares())
        .extracting(share -> share.label() + " " + share.amount() + " " + share.width())
        .contains("Purchase 40 100.00", "Profit -30 0.00");
  }

  @Test
  void stressesRevenueAndProfitInTheLedger() {
    var chart = ProfitChartView.of(List.of(outcome(1500, 400, null), outcome(200, 0, null)));

    assertThat(chart.ledger())
        .filteredOn(ProfitChartView.LedgerRow::total)
        .extracting(row -> row.label() + " " + row.figures())
        .containsExactly("Revenue [1,500, 200]", "Profit [1,100, 200]");
  }

  @Test
  void drawsNothingForARunWithoutMoney() {
    assertThat(ProfitChartView.of(List.of(outcome(0, 0, null))).bars().get(0).width())
        .isEqualTo("0.00");
  }
}
