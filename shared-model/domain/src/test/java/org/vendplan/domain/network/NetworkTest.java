package org.vendplan.domain.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;

class NetworkTest {
  private final NetworkFixture fixture =
      new NetworkFixture().product("cola", 2, 1).machine("A", 0, 0, 3, 10, 4);

  @Test
  void keepsOnlyOneDepotsMachinesAndRoads() {
    fixture.machines.add(
        new Machine(
            "B", new Location(0, 0), "E", 3, 10, 5, DailyHours.ALWAYS, false, Map.of(), null));
    fixture.road("B", "A", 9).road("A", "D", 4);

    Network depot = fixture.network().forDepot("D", LocalDate.of(2026, 6, 1));

    assertThat(depot.machines()).extracting(Machine::name).containsExactly("A");
    assertThat(depot.roads().places()).containsExactly("A", "D");
    assertThat(depot.roads().from()).containsExactly(0);
    assertThat(depot.roads().to()).containsExactly(1);
    assertThat(depot.roads().km()).containsExactly(4);
  }

  @Test
  void startsADepotsDaysAtTheGivenDate() {
    Network depot = fixture.network().forDepot("D", LocalDate.of(2026, 6, 1));

    assertThat(new DepotTerritory(depot, "D").timeline().date(3)).isEqualTo("2026-06-03");
  }
}
