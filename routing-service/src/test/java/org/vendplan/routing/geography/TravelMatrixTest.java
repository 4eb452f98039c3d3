package org.vendplan.routing.geography;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.route.RouteLeg;

class TravelMatrixTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .machine("A", 3, 4, 1, 9, 1)
          .machine("B", 6, 8, 1, 9, 1);

  private TravelMatrix travel() {
    return new TravelMatrix(fixture.territory());
  }

  @Test
  void drivesStraightWhereNothingWasMeasured() {
    fixture.road("D", "A", 7);

    assertThat(travel().fromDepot(2)).isEqualTo(new RouteLeg(10, 10));
  }

  @Test
  void usesAMeasuredRoadInBothDirectionsUnlessEachHasItsOwn() {
    fixture.road("D", "A", 7).road("A", "B", 8).road("B", "A", 9);

    assertThat(List.of(travel().toDepot(1), travel().leg(1, 2), travel().leg(2, 1)))
        .extracting(RouteLeg::km)
        .containsExactly(7.0, 8.0, 9.0);
  }

  @Test
  void isInfiniteWhereThereIsNoWay() {
    fixture.road("D", "A", -1);

    assertThat(travel().fromDepot(1).minutes()).isInfinite();
  }
}
