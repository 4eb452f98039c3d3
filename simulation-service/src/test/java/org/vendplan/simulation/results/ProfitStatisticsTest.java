package org.vendplan.simulation.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MeanEstimate;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;

class ProfitStatisticsTest {
  private static List<Ledger> earning(double... revenues) {
    return Arrays.stream(revenues)
        .mapToObj(revenue -> new Ledger(revenue, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))
        .toList();
  }

  @Test
  void usesStudentsIntervalAndPairsTheGains() {
    List<PolicyOutcome> outcomes =
        ProfitStatistics.outcomes(
            new TreeMap<>(
                Map.of(Policy.YANG, earning(9, 10, 11), Policy.PAPER, earning(14, 15, 16))));

    assertThat(outcomes.get(0).profit().margin()).isCloseTo(4.302653 / Math.sqrt(3), within(1e-6));
    assertThat(outcomes.get(1).gain()).isEqualTo(new MeanEstimate(5, 0.0));
  }

  @Test
  void claimsNoIntervalForOneReplication() {
    assertThat(ProfitStatistics.of(7)).isEqualTo(new MeanEstimate(7, null));
  }
}
