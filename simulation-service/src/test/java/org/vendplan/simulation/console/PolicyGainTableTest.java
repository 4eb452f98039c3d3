package org.vendplan.simulation.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.simulation.results.InMemoryRunResults;

class PolicyGainTableTest {
  private static PolicyOutcome outcome(Policy policy, double profit, MeanEstimate gain) {
    List<Ledger> ledgers = List.of(InMemoryRunResults.earning(profit));
    return new PolicyOutcome(policy, ledgers, new MeanEstimate(profit, null), gain);
  }

  private static PolicyGainTable paperGaining(MeanEstimate gain) {
    return PolicyGainTable.of(
        List.of(outcome(Policy.YANG, 100, null), outcome(Policy.PAPER, 100 + gain.mean(), gain)));
  }

  @Test
  void drawsGainsOnAScaleWithATwelfthToSpareAtEachEnd() {
    PolicyGainTable table = paperGaining(new MeanEstimate(9, 3.0));

    // The scale runs from -1 to 13.
    assertThat(table.zeroLine()).isEqualTo("7.14");
    assertThat(table.rows())
        .extracting(row -> row.low() + " " + row.middle() + " " + row.high())
        .containsExactly("7.14 7.14 7.14", "50.00 71.43 92.86");
  }

  @ParameterizedTest
  @CsvSource({"9, 3, true", "-9, 3, true", "3, 3, false", "9, , false"})
  void callsAGainSignificantOnlyIfItsIntervalLeavesOutZero(
      double mean, Double margin, boolean significant) {
    assertThat(paperGaining(new MeanEstimate(mean, margin)).rows().get(1).significant())
        .isEqualTo(significant);
  }

  @ParameterizedTest
  @CsvSource({"1, PAPER", "0, YANG", "-1, YANG"})
  void prefersTheBaseUnlessAnotherPolicyEarnsMore(double gain, Policy best) {
    assertThat(paperGaining(new MeanEstimate(gain, null)).best().outcome().policy())
        .isEqualTo(best);
  }

  @Test
  void comparesEachPolicyUnderAChangeWithItself() {
    var usual = List.of(outcome(Policy.YANG, 100, null), outcome(Policy.PAPER, 120, null));
    var changed = List.of(outcome(Policy.YANG, 90, null), outcome(Policy.PAPER, 125, null));

    assertThat(PolicyGainTable.ofChange(changed, usual).rows())
        .extracting(row -> row.gain().mean())
        .containsExactly(-10.0, 5.0);
  }
}
