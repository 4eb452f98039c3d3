package org.vendplan.domain.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.BadInputException;

class SimulationSpecTest {
  @Test
  void fillsInTheDefaults() {
    var spec = SimulationSpec.of(new SimulationRequest("n1", null, null, null, null, null));

    assertThat(spec).isEqualTo(new SimulationSpec("n1", List.of(Policy.PROFIT), 90, 3, 1, null));
  }

  @Test
  void takesEachPolicyOnceInTheOrderAskedFor() {
    var request = new SimulationRequest("n1", List.of("Paper", " yang", "paper"), 7, 2, 5L, null);

    assertThat(SimulationSpec.of(request).policies()).containsExactly(Policy.PAPER, Policy.YANG);
  }

  @Test
  void playsRecordedCustomersOnlyOnce() {
    var request = new SimulationRequest("n1", null, 7, 5, null, "recording");

    assertThat(SimulationSpec.of(request).replications()).isEqualTo(1);
  }

  @Test
  void refusesWithAllProblemsAtOnce() {
    var request = new SimulationRequest(" ", List.of("best"), 0, 1001, null, null);

    assertThatThrownBy(() -> SimulationSpec.of(request))
        .isInstanceOf(BadInputException.class)
        .hasMessage(
            """
            network is required
            there is no policy 'best'; choose from [yang, paper, current, profit]
            days must be from 1 to 3660, not 0
            replications must be from 1 to 1000, not 1001\
            """);
  }
}
