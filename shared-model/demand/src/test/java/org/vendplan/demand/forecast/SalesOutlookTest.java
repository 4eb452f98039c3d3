package org.vendplan.demand.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SalesOutlookTest {
  /** The variance is 100 + (0.1 × 100)², so the ends lie about 1.28 × 14 from the mean. */
  @Test
  void addsItsErrorToPoissonsVariation() {
    var outlook = new SalesOutlook(100.0 / 28, 0.1);

    assertThat(List.of(outlook.low(), outlook.high())).containsExactly(82L, 118L);
  }
}
