package org.vendplan.routing.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.routing.search.ProblemFixture.onALine;
import static org.vendplan.routing.search.ProblemFixture.route;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.routing.search.ProblemFixture;
import org.vendplan.routing.search.VanRoute;
import org.vendplan.routing.search.VanType;

class RouteEvaluatorTest {
  private final double[] arrivals = new double[3];
  private final ProblemFixture fixture = onALine(10, 20).van(new VanType(2, 100, 2, 1, 5, 80));

  private double evaluate(VanRoute route, int loadOfEach) {
    return new RouteEvaluator(fixture.build()).evaluate(route, stop -> loadOfEach, arrivals);
  }

  @Test
  void costsTheVanAndItsDistanceAndWaitsForOpeningTime() {
    fixture.open(1, 30, 40);

    assertThat(evaluate(route(1, 2), 1)).isEqualTo(100 + 2 * 40);
    assertThat(arrivals).containsExactly(0, 30, 40);
  }

  @Test
  void reloadsBetweenTripsAndMayComeHomeOnTheDot() {
    fixture.trips(2, 15);

    assertThat(evaluate(new VanRoute(0, List.of(List.of(1), List.of(2))), 2))
        .isEqualTo(100 + 2 * 60);
    assertThat(arrivals).containsExactly(0, 5 + 10, 5 + 20 + 15 + 20);
  }

  @Test
  void refusesAnOverloadedTrip() {
    assertThat(evaluate(route(1, 2), 2)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"0, 24", "61, 99"})
  void refusesToArriveAfterClosingOrComeHomeAfterTheShift(double opens, double closes) {
    fixture.open(2, opens, closes);

    assertThat(evaluate(route(2), 1)).isInfinite();
  }
}
