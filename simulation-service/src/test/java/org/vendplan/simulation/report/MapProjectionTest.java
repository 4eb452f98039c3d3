package org.vendplan.simulation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.Location;

/** The drawing is 600 pixels wide, of which 20 at each side are a border. */
class MapProjectionTest {
  private static final Location ORIGIN = new Location(0, 0);

  @Test
  void fillsTheWidthWithNorthUp() {
    var northEast = new Location(56, 28);
    var map = new MapProjection(List.of(ORIGIN, northEast), false);

    assertThat(List.of(ORIGIN, northEast))
        .extracting(map::x, map::y)
        .containsExactly(tuple("20.0", "300.0"), tuple("580.0", "20.0"));
    assertThat(map.height).isEqualTo(280 + 60);
  }

  @Test
  void choosesAPowerOfTenForTheScaleBar() {
    var map = new MapProjection(List.of(ORIGIN, new Location(56, 0)), false);

    assertThat(map.scaleBarLabel).isEqualTo("10 km");
    assertThat(map.scaleBarLength).isEqualTo(100);
  }

  @Test
  void drawsADegreeOfLongitudeHalfAsLongAtSixtyDegreesNorth() {
    var southWest = new Location(10, 59.5);
    var northEast = new Location(11, 60.5);
    var map = new MapProjection(List.of(southWest, northEast), true);

    assertThat(List.of(southWest, northEast))
        .extracting(map::x, map::y)
        .containsExactly(tuple("160.0", "580.0"), tuple("440.0", "20.0"));
  }

  @Test
  void centresASinglePointOnAMapOneKilometreWide() {
    var map = new MapProjection(List.of(ORIGIN), false);

    assertThat(map.x(ORIGIN)).isEqualTo("300.0");
    assertThat(map.scaleBarLabel).isEqualTo("0.1 km");
  }
}
