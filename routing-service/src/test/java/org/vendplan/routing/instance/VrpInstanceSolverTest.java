package org.vendplan.routing.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vendplan.domain.benchmark.SearchSettings;
import org.vendplan.domain.benchmark.VrpInstance;

class VrpInstanceSolverTest {
  /** Points on a circle round the depot, in a shuffled order. */
  private static VrpInstance circle(int stops, int load, int capacity, int vans) {
    IntToDoubleFunction angle = stop -> 2 * Math.PI * (stop * 37 % stops) / stops;
    double[] closes = new double[stops + 1];
    Arrays.fill(closes, VrpInstance.NO_DEADLINE);
    return new VrpInstance(
        IntStream.rangeClosed(0, stops)
            .mapToDouble(stop -> stop == 0 ? 0 : 100 * Math.cos(angle.applyAsDouble(stop)))
            .toArray(),
        IntStream.rangeClosed(0, stops)
            .mapToDouble(stop -> stop == 0 ? 0 : 100 * Math.sin(angle.applyAsDouble(stop)))
            .toArray(),
        new double[0][],
        VrpInstance.DistanceRounding.NONE,
        IntStream.rangeClosed(0, stops).map(stop -> stop == 0 ? 0 : load).toArray(),
        new double[stops + 1],
        new double[stops + 1],
        closes,
        capacity,
        vans);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void findsTheArcsOfACircleAndRepeatsItself(int threads) {
    VrpInstance instance = circle(32, 1, 8, 32);
    SearchSettings spec = new SearchSettings(null, 1, threads);

    List<List<Integer>> routes = VrpInstanceSolver.solve(instance, spec, spent -> {}).orElseThrow();

    assertThat(instance.totalDistance(routes))
        .isCloseTo(4 * (200 + 7 * 200 * Math.sin(Math.PI / 32)), within(1e-3));
    assertThat(VrpInstanceSolver.solve(instance, spec, spent -> {})).contains(routes);
  }

  @Test
  void givesNoAnswerWhereTheVansCannotServeAll() {
    assertThat(
            VrpInstanceSolver.solve(
                circle(3, 2, 3, 2), new SearchSettings(null, 1, 1), spent -> {}))
        .isEmpty();
  }
}
