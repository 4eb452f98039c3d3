package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.search.DistanceMatrix;

class RoutingProblemBuilderTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .machine("A", 10, 0, 1, 99, 1)
          .machine("B", 10, 0, 1, 99, 1)
          .machine("C", 30, 0, 1, 99, 1);

  private RoutingProblemBuilder builder(int loadOfEach) {
    DepotTerritory territory = fixture.territory();
    var refills = Stream.of("A", "B", "C").map(name -> NetworkFixture.refill(name, loadOfEach));
    List<DueVisit> visits = DueVisit.inFileOrder(refills.toList(), territory, 1);
    return new RoutingProblemBuilder(territory, new TravelMatrix(territory), visits);
  }

  @Test
  void addsFiftyMetresToEveryDriveBetweenTwoAddresses() {
    DistanceMatrix distances = builder(1).build(visit -> 0).distances();

    assertThat(distances.between(1, 2)).isZero();
    assertThat(distances.between(2, 3)).isCloseTo(20.05, within(1e-5));
  }

  @Test
  void countsServiceIntoTheTimeToTheNextStop() {
    assertThat(builder(1).build(visit -> 0).times().minutes()[2][3]).isEqualTo(10 + 20);
  }

  @Test
  void boundsAVisitsCostByTheDearestVanOnTheLongestRoundTrip() {
    fixture.van("cheap", 9, 50, 1).van("dear", 9, 80, 1);

    assertThat(builder(1).dearestVisitCost()).isEqualTo(80 + 60 + 2);
  }

  @ParameterizedTest
  @CsvSource({", 9, 1", "15, 1, 1", "15, 5, 2", "15, 9, 3"})
  void allowsTheTripsThatTheLoadsMayNeedIfVansReload(Double reloadMinutes, int load, int trips) {
    fixture.van("van", 10, 0, 1).reloadMinutes = reloadMinutes;

    assertThat(builder(load).build(visit -> 0).tripsPerVan()).isEqualTo(trips);
  }
}
