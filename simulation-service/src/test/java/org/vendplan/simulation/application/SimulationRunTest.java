package org.vendplan.simulation.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.domain.plan.Policy;

/** Two depots under two policies need 4 plans, and with 3 replications of 10 days, 120 days. */
class SimulationRunTest {
  private final SimulationRun run =
      new SimulationRun(
          new SimulationSpec("network", List.of(Policy.YANG, Policy.PAPER), 10, 3, 1, null), 2);

  @Test
  void isPlanningUntilTheLastPlanArrivesEvenIfDaysHaveBeenPlayed() {
    assertThat(run.status(3, 50, List.of()))
        .extracting(JobStatus::stage, JobStatus::done, JobStatus::total)
        .containsExactly("planning", 3L, 4L);
  }

  @Test
  void countsTheDaysOfAllTrialsOnceItHasEveryPlan() {
    assertThat(run.status(4, 50, List.of()))
        .extracting(JobStatus::stage, JobStatus::done, JobStatus::total)
        .containsExactly("simulating", 50L, 120L);
  }
}
