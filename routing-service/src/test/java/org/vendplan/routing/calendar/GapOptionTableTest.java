package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;

class GapOptionTableTest {
  private static VisitGapOption gap(int weekday, int days, double margin) {
    return new VisitGapOption(weekday, days, margin, 1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"10, 1", "30, 2", "150, 3"})
  void prefersLongerGapsAsVisitsGetDearer(double visitCost, int idealDays) {
    assertThat(GapFixture.table(visitCost, 100, 180, 210).ideal.days()).isEqualTo(idealDays);
  }

  @Test
  void judgesALengthByItsMedianWeekday() {
    var gaps = List.of(gap(0, 1, 900), gap(1, 1, 10), gap(2, 1, 20), gap(0, 2, 60));

    assertThat(new GapOptionTable(new MachineGapOptions("A", gaps), 7, 0).ideal)
        .isEqualTo(gap(0, 2, 60));
  }

  @Test
  void repeatsItsOptionsEveryWeekAndRulesOutTheOthers() {
    var table = new GapOptionTable(new MachineGapOptions("A", List.of(gap(3, 2, 50))), 7, 0);

    assertThat(table.marginsFrom(3 + 7)[2]).isEqualTo(50);
    assertThat(table.marginsFrom(4)[2]).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
