package org.vendplan.routing.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceMatrixTest {
  @Test
  void keepsTheTwoDirectionsApart() {
    DistanceMatrix matrix = DistanceMatrix.of(3, (from, to) -> 10 * from + to);

    assertThat(matrix.between(1, 2)).isEqualTo(12);
    assertThat(matrix.into(1, 2)).isEqualTo(21);
    assertThat(matrix.between(2, 2)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"2, false, 2.5", "2, true, 3", "601, false, 2.5", "601, true, 3"})
  void measuresTheSameStraightLineStoredOrComputed(int places, boolean rounded, double length) {
    double[] x = Arrays.copyOf(new double[] {0, 1.5}, places);
    double[] y = Arrays.copyOf(new double[] {0, 2}, places);

    DistanceMatrix matrix = DistanceMatrix.euclidean(x, y, rounded);

    assertThat(matrix.isStored()).isEqualTo(places == 2);
    assertThat(matrix.between(0, 1)).isEqualTo(length).isEqualTo(matrix.into(0, 1));
  }
}
