package org.vendplan.domain.network;

import static java.time.DayOfWeek.THURSDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class DepotTerritoryTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 3, 10, 4);

  @Test
  void losesAVanTypeThatIsLimitedToNone() {
    DepotTerritory territory =
        fixture.van("large", 900, 0, null).van("small", 300, 0, 2).territory();

    DepotTerritory limited = territory.withFleetLimits(Map.of("large", 0, "small", 5));

    assertThat(limited.largestVanCapacity()).isEqualTo(300);
    assertThat(limited.vehicle("small").available()).isEqualTo(2);
  }

  @Test
  void waitsForAPinnedWeekday() {
    Machine onThursdays =
        fixture.machines.get(0).withPins(new PinnedChoices(null, null, List.of(THURSDAY)));
    fixture.machines.set(0, onThursdays);

    assertThat(fixture.territory().dependsOnWeekday()).isTrue();
    assertThat(fixture.territory().firstVisitDayFrom(onThursdays, 5)).isEqualTo(11);
  }

  @Test
  void worksFromTheFirstShiftsStartToTheLastOnesEnd() {
    fixture.van("early", 100, 0, null);
    fixture.vans.add(
        new VehicleType("late", "D", 100, 0, 0, null, new DailyHours(12 * 60, 20 * 60)));

    assertThat(fixture.territory().workingHours()).isEqualTo(new TimeWindow(0, 12 * 60));
  }

  @Test
  void namesWhatItDoesNotHave() {
    assertThatThrownBy(() -> fixture.territory().market("Z"))
        .hasMessage("depot 'D' has no machine 'Z'");
    assertThatThrownBy(() -> new DepotTerritory(fixture.network(), "E"))
        .hasMessage("the network has no depot 'E'");
  }
}
