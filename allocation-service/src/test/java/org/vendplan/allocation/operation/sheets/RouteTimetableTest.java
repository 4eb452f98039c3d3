package org.vendplan.allocation.operation.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class RouteTimetableTest {
  private final RouteTimetable route = TwoTripDay.timetable().routes().get(0);

  @Test
  void waitsForAMachineToOpen() {
    assertThat(route.visits())
        .extracting(RouteTimetable.TimedStop::arrival)
        .containsExactly(3.0, 120.0);
  }

  @Test
  void drivesHomeAfterEachTrip() {
    assertThat(route.km()).isEqualTo(2 * 3 + 2 * 5);
    assertThat(route.home()).isEqualTo(120 + 10 + 5);
  }

  @Test
  void loadsForEachTripSeparately() {
    assertThat(route.loadsByTrip()).containsExactly(Map.of("cola", 6), Map.of("cola", 8));
  }
}
