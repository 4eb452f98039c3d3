package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LocationTest {
  @Test
  void measuresStraightLinesOnAPlane() {
    assertThat(new Location(1, 1).kmTo(new Location(4, 5), false)).isEqualTo(5);
  }

  @Test
  void measuresADegreeOnTheEquator() {
    assertThat(new Location(10, 0).kmTo(new Location(11, 0), true))
        .isCloseTo(111.195, within(0.001));
  }
}
