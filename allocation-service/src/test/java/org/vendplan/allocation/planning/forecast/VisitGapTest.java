package org.vendplan.allocation.planning.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class VisitGapTest {
  @Test
  void followsTheWeekProfile() {
    var fixture = new NetworkFixture();
    fixture.weekProfile = List.of(1.0, 2.0, 0.5, 0.5, 1.0, 1.0, 1.0);
    double tuesday = 16 * 60;

    VisitGap gap = VisitGap.between(fixture.territory().timeline(), tuesday, tuesday + 2 * 1440);

    assertThat(gap.days()).isEqualTo(2);
    assertThat(gap.steps())
        .containsExactly(
            new double[] {0.5, 0.5, 0.5, 0.5, 0.125, 0.125, 0.125, 0.125}, within(1e-9));
  }

  @Test
  void takesMoreDemandInTheSameTime() {
    VisitGap gap = VisitGap.even(2).withMoreDemand(1);

    assertThat(gap.days()).isEqualTo(2);
    assertThat(gap.demandDays()).isEqualTo(3);
  }
}
