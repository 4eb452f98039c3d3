package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.plan.Policy;

class StockoutRiskTest {
  private final DepotPlanState state = DepotFixture.state(Policy.CURRENT);

  private StockoutRisk risk(int nextDue, boolean missed) {
    var known =
        new KnownMachineState(
            "M",
            1,
            false,
            nextDue,
            LocalDateTime.of(2026, 1, 6, 0, 0),
            Map.of("tea", 1),
            false,
            false);
    return StockoutRisk.of(
        state.territory(), state.setupOf("M"), state.plans().get("M"), known, 2, missed);
  }

  @Test
  void isTheChanceOfBeingSoldOutByTheNextVisit() {
    StockoutRisk risk = risk(2, false);

    // In the half day to the visit at noon, cola is out, and one tea meets Poisson(1) customers.
    assertThat(risk.nextVisit()).isEqualTo("2026-01-06");
    assertThat(risk.risk()).isCloseTo((10 + 2 * (1 - Math.exp(-1))) / 12, within(1e-6));
  }

  @Test
  void aMissedVisitIsMadeOnTheFirstOpenDayWhateverThePlanSays() {
    assertThat(risk(5, false).nextVisit()).isEqualTo("2026-01-09");
    assertThat(risk(5, true).nextVisit()).isEqualTo("2026-01-06");
  }
}
