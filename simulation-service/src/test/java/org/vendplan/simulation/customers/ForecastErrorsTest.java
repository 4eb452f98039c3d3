package org.vendplan.simulation.customers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.Season;

class ForecastErrorsTest {
  private static final LocalDate START = LocalDate.of(2026, 1, 5);

  /** One customer a day for cola, on evidence that ends 8 days before day 1. */
  private static MachineMarket market(
      String name, String site, double daily, double level, double drift, double taste) {
    return market(name, site, daily, level, drift, taste, 0);
  }

  private static MachineMarket market(
      String name,
      String site,
      double daily,
      double level,
      double drift,
      double taste,
      double breakdowns) {
    var fixture = new NetworkFixture().product("cola", 2, 1).machine(name, 0, 0, 1, 9, 1);
    Machine plain = fixture.machines.get(0);
    var forecast =
        new MachineForecast(
            START.minusDays(8),
            List.of(1.0),
            fixture.weekProfile,
            Season.FLAT,
            daily,
            level,
            drift,
            Map.of("cola", taste),
            breakdowns);
    fixture.machines.set(
        0,
        new Machine(
            name,
            plain.place(),
            "D",
            1,
            9,
            10,
            plain.open(),
            false,
            plain.demand(),
            null,
            site,
            forecast,
            null,
            null));
    return fixture.territory().market(name);
  }

  private static double factor(MachineMarket market, int replication, int day) {
    return new ForecastErrors(1, replication, START).applyTo(market, day).demand()[0];
  }

  @Test
  void hasMeanOneAndTheErrorsAddInQuadrature() {
    MachineMarket market = market("A", null, 0.2, 0.1, 0.05, 0.3);

    double[] factors =
        IntStream.rangeClosed(1, 9000).mapToDouble(r -> factor(market, r, 9)).toArray();

    // Day 9 is 16 days after the evidence: 0.2² + 0.1² + 16 × 0.05² + 0.3² = 0.18.
    assertThat(Arrays.stream(factors).average().orElseThrow()).isCloseTo(1, within(0.01));
    assertThat(
            Arrays.stream(factors)
                .map(f -> Math.pow(Math.log(f) + 0.09, 2))
                .average()
                .orElseThrow())
        .isCloseTo(0.18, within(0.01));
  }

  @Test
  void cancelsOverThreeReplications() {
    MachineMarket market = market("A", null, 0.2, 0.1, 0.05, 0.3);

    double[] logs =
        IntStream.of(4, 5, 6).mapToDouble(r -> Math.log(factor(market, r, 9))).toArray();

    assertThat(logs).doesNotHaveDuplicates();
    assertThat(Arrays.stream(logs).sum()).isCloseTo(3 * -0.09, within(1e-9));
  }

  @Test
  void sharesTastesDriftAndBusyDaysWithinASite() {
    double first = factor(market("A", "mill", 0.2, 0, 0.05, 0.3), 1, 9);

    assertThat(factor(market("B", "mill", 0.2, 0, 0.05, 0.3), 1, 9)).isEqualTo(first);
    assertThat(factor(market("B", "school", 0.2, 0, 0.05, 0.3), 1, 9)).isNotEqualTo(first);
  }

  @Test
  void keepsALevelAndTastesForTheWholeRun() {
    MachineMarket market = market("A", null, 0, 0.1, 0, 0.3);

    assertThat(factor(market, 1, 60)).isEqualTo(factor(market, 1, 1)).isNotEqualTo(1);
  }

  @Test
  void driftsBySmallStepsFromOneDayToTheNext() {
    MachineMarket market = market("A", null, 0, 0, 0.01, 0);

    assertThat(
            IntStream.range(100, 200)
                .mapToObj(day -> factor(market, 1, day + 1) / factor(market, 1, day)))
        .allSatisfy(step -> assertThat(step).isBetween(0.96, 1.04).isNotEqualTo(1));
  }

  @Test
  void sellsNothingOnTheShareOfDaysOnWhichItBreaksDown() {
    MachineMarket market = market("A", null, 0, 0, 0, 0, 0.1);

    double[] factors =
        IntStream.rangeClosed(1, 3000).mapToDouble(day -> factor(market, 2, day)).toArray();

    assertThat(factors).containsOnly(0, 1);
    assertThat(Arrays.stream(factors).average().orElseThrow()).isCloseTo(0.9, within(0.02));
  }
}
