package org.vendplan.simulation.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.StopDelivery;
import org.vendplan.domain.plan.Policy;
import org.vendplan.simulation.results.DailyDeliveryLog;
import org.vendplan.simulation.results.InMemoryRunResults;

class RunReportTest {
  @Test
  void saysWhatWasSimulated() {
    assertThat(RunReport.of(new InMemoryRunResults(1, Policy.YANG)).scope())
        .isEqualTo("1 machine, 1 depot, 2 days from 2026-01-05");
  }

  @Test
  void promisesConfidenceIntervalsOnlyForSeveralReplications() {
    assertThat(RunReport.of(new InMemoryRunResults(1, Policy.YANG)).basis())
        .isEqualTo("One replication, so there is no confidence interval.");
    assertThat(RunReport.of(new InMemoryRunResults(3, Policy.YANG)).basis())
        .isEqualTo("Means of 3 replications, ± their 95% confidence intervals.");
  }

  @Test
  void mapsEachPolicysBusiestDayInTheOrderOfTheRequest() {
    var run = new InMemoryRunResults(1, Policy.PAPER, Policy.YANG);
    StopDelivery stop = InMemoryRunResults.delivery("A", 1, 1470.0);
    run.logsByDay.put(2, new DailyDeliveryLog("D", List.of(stop), List.of()));

    assertThat(RunReport.of(run).sections())
        .extracting(section -> section.policy() + ": " + section.map().caption)
        .containsExactly(
            "paper: Day 2, 2026-01-06: 1 van, 1 stop", "yang: Day 2, 2026-01-06: 1 van, 1 stop");
  }
}
