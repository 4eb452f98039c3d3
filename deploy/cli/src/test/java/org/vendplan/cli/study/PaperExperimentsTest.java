package org.vendplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vendplan.domain.plan.Policy;

class PaperExperimentsTest {
  private final PaperExperiments study = new PaperExperiments(10, 1);

  @Test
  void eachSweepSharesItsUnchangedPointWithTheMidNetwork() {
    assertThat(study.policiesByNetwork()).hasSize(3 + (5 - 1) + (5 - 1) + (5 - 1) + (11 - 1));
  }

  @Test
  void theAllowanceSweepRunsOnlyThePaperPolicy() {
    var runs = study.policiesByNetwork();

    assertThat(runs.get(study.network(SensitivitySweep.ALLOWANCE, 1)))
        .containsExactly(Policy.PAPER);
    assertThat(runs.get(study.network(SensitivitySweep.TRANSPORT_COST, 4)))
        .containsExactly(Policy.YANG, Policy.PAPER, Policy.PROFIT);
  }
}
