package org.vendplan.allocation.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.network.Roads;
import org.vendplan.domain.network.Territory;

class DepotClockTest {
  private static DepotClock at(String zone, String instant) {
    Network network =
        new Fixture().product("cola", 2, 1).machine("M", 1, 0, 1, 10, 1).weekdaysOnly().network();
    Network zoned =
        new Network(
            network.settings(),
            false,
            List.of(new Depot("D", new Place(0, 0), zone)),
            network.machines(),
            network.products(),
            network.vehicles(),
            null,
            Roads.NONE,
            List.of());
    return new DepotClock(
        new Territory(zoned.only("D", LocalDate.of(2026, 3, 23)), "D"), Instant.parse(instant));
  }

  @Test
  void issuesAnHourBeforeTheShiftInTheDepotsZone() {
    assertThat(at("Asia/Seoul", "2026-03-22T21:59:00Z").dueDay(0)).isEmpty();
    assertThat(at("Asia/Seoul", "2026-03-22T22:00:00Z").dueDay(0)).hasValue(1);
    assertThat(at("Asia/Seoul", "2026-03-22T22:00:00Z").dueDay(1)).isEmpty();
  }

  @Test
  void catchesUpOnlyTodayAndRestsOnDaysOff() {
    assertThat(at("UTC", "2026-03-26T21:00:00Z").dueDay(1)).hasValue(4);
    assertThat(at("UTC", "2026-03-27T03:00:00Z").dueDay(1)).isEmpty();
    assertThat(at("UTC", "2026-03-28T09:00:00Z").dueDay(1)).isEmpty();
  }

  @Test
  void keepsTheLocalHourAcrossADaylightSavingChange() {
    assertThat(at("Europe/Berlin", "2026-03-27T01:00:00Z").nextWake())
        .isEqualTo("2026-03-27T06:00:00Z");
    assertThat(at("Europe/Berlin", "2026-03-30T01:00:00Z").nextWake())
        .isEqualTo("2026-03-30T05:00:00Z");
  }
}
