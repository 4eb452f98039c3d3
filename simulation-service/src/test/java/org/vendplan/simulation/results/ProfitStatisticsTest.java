package org.vendplan.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

class ProfitStatisticsTest {
  private static List<PolicyOutcome> outcomes(InMemoryRunResults run) {
    return ProfitStatistics.outcomes(run.spec(), run.trials, false);
  }

  @Test
  void givesStudentsIntervalAroundTheMean() {
    var run = new InMemoryRunResults(3, Policy.YANG).earns(Policy.YANG, "D", 9, 10, 11);

    MeanEstimate profit = outcomes(run).get(0).profit();

    // The standard deviation is 1, and t is 4.302653 for two degrees of freedom.
    assertThat(profit.mean()).isEqualTo(10);
    assertThat(profit.margin()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-6));
  }

  @Test
  void claimsNoIntervalForOneReplication() {
    var run = new InMemoryRunResults(1, Policy.YANG).earns(Policy.YANG, "D", 7);

    assertThat(outcomes(run).get(0).profit()).isEqualTo(new MeanEstimate(7, null));
  }

  @Test
  void pairsTheGainOverTheFirstPolicyByReplication() {
    var run = new InMemoryRunResults(3, Policy.PAPER, Policy.YANG);
    run.earns(Policy.YANG, "D", 14, 15, 16).earns(Policy.PAPER, "D", 9, 10, 11);

    assertThat(outcomes(run))
        .extracting(PolicyOutcome::policy, PolicyOutcome::gain)
        .containsExactly(tuple(Policy.PAPER, null), tuple(Policy.YANG, new MeanEstimate(5, 0.0)));
  }

  @Test
  void sumsEachReplicationOverTheDepots() {
    var run = new InMemoryRunResults(2, Policy.YANG);
    run.earns(Policy.YANG, "north", 1, 2).earns(Policy.YANG, "south", 10, 20);

    assertThat(outcomes(run).get(0).replications())
        .extracting(Ledger::profit)
        .containsExactly(11.0, 22.0);
  }

  @Test
  void countsALaggingTrialInTheProfitCurveWithWhatItHasSoFar() {
    List<double[]> trials = List.of(new double[] {10, 20, 30}, new double[] {2});

    assertThat(ProfitStatistics.meanProfitCurve(trials, 2)).containsExactly(0, 6, 11, 16);
  }

  @Test
  void hasOnlyDayZeroInTheProfitCurveBeforeAnyDayIsPlayed() {
    assertThat(ProfitStatistics.meanProfitCurve(List.of(), 3)).containsExactly(0);
  }

  @Test
  void givesTheIntervalOfOneOutcomeWhereDemandIsForecast() {
    var run = new InMemoryRunResults(3, Policy.YANG).earns(Policy.YANG, "D", 90, 100, 110);

    var profit = ProfitStatistics.outcomes(run.spec(), run.trials, true).get(0).profit();

    // The standard deviation is 10, and Student's t for two degrees of freedom is 4.303.
    assertThat(profit.margin()).isBetween(43.02, 43.04);
  }
}
