package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Season;

/** A machine of two compartments of 30 units. Each sale earns 1, and a visit costs 5. */
class CautiousLayoutSearchTest {
  private static final Map<String, Integer> COLA_AND_TEA = Map.of("cola", 1, "tea", 1);
  private static final Map<String, Integer> COLA_AND_SOUP = Map.of("cola", 1, "soup", 1);

  /** Cola sells 5 a day and tea 2. Tea's and soup's demands have this error. */
  private static Map<String, Integer> improve(
      Map<String, Integer> installed, double soupPerDay, double error) {
    var fixture =
        new NetworkFixture()
            .product("cola", 2, 1)
            .product("tea", 2, 1)
            .product("soup", 2, 1)
            .machine("M", 1, 0, 2, 30, 5, 2, soupPerDay);
    var forecast =
        new MachineForecast(
            LocalDate.of(2026, 1, 4),
            List.of(1.0),
            Collections.nCopies(7, 1.0),
            Season.FLAT,
            0,
            0,
            0,
            Map.of("tea", error, "soup", error),
            0);
    fixture.machines.replaceAll(machine -> machine.withForecast(machine.demand(), forecast));
    DepotTerritory territory = fixture.territory();
    return CautiousLayoutSearch.improve(territory, territory.market("M"), installed, 5);
  }

  @Test
  void aSureGainIsTaken() {
    assertThat(improve(COLA_AND_TEA, 2.5, 0)).isEqualTo(COLA_AND_SOUP);
  }

  @Test
  void aGainThatDoesNotPayBackTheChangeIsLeft() {
    // A change costs 3 minutes of a van at 100 a day, 0.63, and 0.005 a day earns 0.28 in 56 days.
    assertThat(improve(COLA_AND_TEA, 2.005, 0)).isEqualTo(COLA_AND_TEA);
  }

  @Test
  void aGainWithinTheForecastsErrorIsNeitherTakenNorUndone() {
    assertThat(improve(COLA_AND_TEA, 2.5, 0.4)).isEqualTo(COLA_AND_TEA);
    assertThat(improve(COLA_AND_SOUP, 1.6, 0.4)).isEqualTo(COLA_AND_SOUP);
  }

  @Test
  void aGainWellBeyondTheErrorIsTaken() {
    assertThat(improve(COLA_AND_TEA, 4, 0.4)).isEqualTo(COLA_AND_SOUP);
  }

  @Test
  void anEmptyCompartmentIsFilled() {
    assertThat(improve(Map.of("cola", 1), 0.1, 0)).isEqualTo(COLA_AND_TEA);
  }
}
