package org.vendplan.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.plan.Policy;

class RunResultsTest {
  private final InMemoryRunResults run = new InMemoryRunResults(1, Policy.PAPER, Policy.YANG);

  @Test
  void putsThePolicyBeforeEachWarningOfItsPlans() {
    run.planWarnings.put(Policy.YANG, List.of("too small"));
    run.planWarnings.put(Policy.PAPER, List.of("unproven"));

    assertThat(run.warnings()).containsExactly("paper: unproven", "yang: too small");
  }

  @Test
  void warnsOfDueMachinesThatGotNoRoute() {
    run.timesUnserved.put(Policy.YANG, 3L);

    assertThat(run.warnings())
        .containsExactly(
            "yang: a due machine got no route 3 times; yang/unserved.csv has the reasons");
  }
}
