package org.vendplan.demand.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.Location;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.NetworkSettings;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.WeeklyRhythm;

/** The machine is stated to sell 10 "sure" a day, and guessed to sell 2 "guess". */
class ForecastUpdaterTest {
  private static final LocalDate AS_OF = LocalDate.of(2026, 3, 1);

  private final DemandObservations seen = new DemandObservations();

  private void sell(String product, int fromDay, int toDay, double units) {
    for (int day = fromDay; day <= toDay; day++) {
      seen.add(new Sale(AS_OF.plusDays(day).atStartOfDay(), "m", product, units, null, ""));
    }
  }

  private Machine updatedAfter(int days) {
    List<Double> week = Collections.nCopies(7, 1.0);
    var errors = Map.of("sure", 0.02, "guess", 0.6);
    var forecast =
        new MachineForecast(AS_OF, List.of(1.0), week, Season.FLAT, 0.1, 0.05, 0.01, errors, 0);
    var demand = Map.of("sure", 10.0, "guess", 2.0);
    var machine =
        new Machine(
            "m",
            new Location(0, 0),
            "D",
            9,
            9,
            9,
            new DailyHours(0, 0),
            true,
            demand,
            null,
            null,
            forecast,
            null,
            null);
    var products =
        List.of(
            new Product("sure", 2, 1, "a", null, null),
            new Product("guess", 2, 1, "b", null, null));
    var rhythm = new WeeklyRhythm("UTC", AS_OF, 0, List.of(1.0), week, List.of());
    var settings =
        new NetworkSettings(
            "", rhythm, new CostRates(0, 0, 0, 0), 0, 28, null, 40, 1, 0.5, null, null, null, null);
    var stated =
        new Network(
            settings,
            false,
            List.of(),
            List.of(machine),
            products,
            List.of(),
            null,
            RoadDistances.NONE,
            List.of(),
            null);
    return ForecastUpdater.update(stated, seen, AS_OF.plusDays(days + 1L).atStartOfDay())
        .machines()
        .get(0);
  }

  @Test
  void learnsANewlyCarriedProductWithinWeeks() {
    sell("sure", 1, 21, 10);
    sell("guess", 1, 21, 5);

    Machine machine = updatedAfter(21);

    assertThat(machine.demand().get("guess")).isCloseTo(5, within(0.5));
    assertThat(machine.demand().get("sure")).isCloseTo(10, within(0.4));
    assertThat(machine.forecast().tasteErrors().get("guess")).isLessThan(0.15);
    assertThat(machine.forecast().asOf()).isEqualTo(AS_OF.plusDays(21));
  }

  @Test
  void movesAProductThatIsNotCarriedWithTheLevel() {
    sell("sure", 1, 28, 20);

    Machine machine = updatedAfter(28);

    assertThat(machine.demand().get("guess")).isCloseTo(4, within(0.3));
    assertThat(machine.forecast().tasteErrors().get("guess")).isGreaterThanOrEqualTo(0.6);
  }

  @Test
  void doesNotCountWhatTheForecastHoldsAlready() {
    sell("sure", -30, 0, 50);

    assertThat(updatedAfter(0).demand()).isEqualTo(Map.of("sure", 10.0, "guess", 2.0));
  }
}
