package org.vendplan.domain.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.benchmark.VrpInstance.DistanceRounding;

class VrpInstanceTest {
  /** The depot is at the origin, and the stops at (3, 4) and (3, 0.25). */
  private static VrpInstance instance(DistanceRounding rounding) {
    double[] zeros = new double[3];
    return new VrpInstance(
        new double[] {0, 3, 3},
        new double[] {0, 4, 0.25},
        new double[0][],
        rounding,
        new int[3],
        zeros,
        zeros,
        zeros,
        10,
        1);
  }

  @ParameterizedTest
  @CsvSource({"NEAREST, 4", "DOWN_TO_TENTHS, 3.7", "NONE, 3.75"})
  void roundsDistancesAsItsFamilyDoes(DistanceRounding rounding, double distance) {
    assertThat(instance(rounding).distance(1, 2)).isEqualTo(distance);
  }

  @Test
  void countsTheWayFromAndBackToTheDepot() {
    var instance = instance(DistanceRounding.NEAREST);

    assertThat(instance.totalDistance(List.of(List.of(1, 2)))).isEqualTo(5 + 4 + 3);
    assertThat(instance.totalDistance(List.of(List.of(1), List.of(2)))).isEqualTo(10 + 6);
  }
}
