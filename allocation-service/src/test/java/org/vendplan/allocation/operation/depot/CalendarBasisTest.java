package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.plan.Policy;

class CalendarBasisTest {
  private static Network selling(double unitsADay) {
    return new NetworkFixture()
        .product("cola", 2, 1)
        .machine("M", 1, 0, 6, 10, unitsADay)
        .network();
  }

  private static CalendarBasis chosenOnDayOne(Policy policy, double unitsADay) {
    var territory = new DepotTerritory(selling(unitsADay), "D");
    return CalendarBasis.of(new PlanId("job", "network", policy, "D"), territory, 1);
  }

  @ParameterizedTest
  @CsvSource({"114, false", "116, true", "86, false", "84, true"})
  void visitDaysAreOutdatedOnceDemandHasShiftedByOver15Percent(double now, boolean outdated) {
    assertThat(chosenOnDayOne(Policy.PROFIT, 100).isOutdated(selling(now), 2)).isEqualTo(outdated);
  }

  @Test
  void aChangedLayoutOutdatesThemAWeekAfterTheyWereChosen() {
    CalendarBasis basis = chosenOnDayOne(Policy.PROFIT, 100).withLayoutChanged();

    assertThat(basis.isOutdated(selling(100), 7)).isFalse();
    assertThat(basis.isOutdated(selling(100), 8)).isTrue();
  }

  @Test
  void otherPoliciesPlanAgainOnlyForAMachineThatHasBegunToSell() {
    assertThat(chosenOnDayOne(Policy.PAPER, 100).isOutdated(selling(200), 2)).isFalse();
    assertThat(chosenOnDayOne(Policy.PAPER, 0).isOutdated(selling(1), 2)).isTrue();
  }
}
