package org.vendplan.allocation.operation.depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.RoadDistances;

class DepotClockTest {
  private static DepotClock at(String zone, String instant) {
    Network network =
        new NetworkFixture()
            .product("cola", 2, 1)
            .machine("M", 1, 0, 1, 10, 1)
            .weekdaysOnly()
            .network();
    Network zoned =
        new Network(
            network.settings(),
            false,
            List.of(new Depot("D", new Location(0, 0), zone)),
            network.machines(),
            network.products(),
            network.vehicles(),
            null,
            RoadDistances.NONE,
            List.of(),
            null);
    return new DepotClock(
        new DepotTerritory(zoned.forDepot("D", LocalDate.of(2026, 3, 23)), "D"),
        Instant.parse(instant));
  }

  @Test
  void issuesAnHourBeforeTheShiftInTheDepotsZone() {
    assertThat(at("Asia/Seoul", "2026-03-22T21:59:00Z").dayToIssue(0)).isEmpty();
    assertThat(at("Asia/Seoul", "2026-03-22T22:00:00Z").dayToIssue(0)).hasValue(1);
    assertThat(at("Asia/Seoul", "2026-03-22T22:00:00Z").dayToIssue(1)).isEmpty();
  }

  @Test
  void catchesUpOnlyTodayAndRestsOnDaysOff() {
    assertThat(at("UTC", "2026-03-26T21:00:00Z").dayToIssue(1)).hasValue(4);
    assertThat(at("UTC", "2026-03-27T03:00:00Z").dayToIssue(1)).isEmpty();
    assertThat(at("UTC", "2026-03-28T09:00:00Z").dayToIssue(1)).isEmpty();
  }

  @Test
  void keepsTheLocalHourAcrossADaylightSavingChange() {
    assertThat(at("Europe/Berlin", "2026-03-27T01:00:00Z").nextWake())
        .isEqualTo("2026-03-27T06:00:00Z");
    assertThat(at("Europe/Berlin", "2026-03-30T01:00:00Z").nextWake())
        .isEqualTo("2026-03-30T05:00:00Z");
  }
}
