package org.vendplan.demand.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;

class DemandEstimateTest {
  private static final LocalDate MONDAY = LocalDate.of(2026, 1, 5);
  private static final int DAYS = 84;

  private final DemandObservations seen = new DemandObservations();
  private final SplittableRandom random = new SplittableRandom(1);

  private void sell(String machine, String product, IntToDoubleFunction unitsOnDay) {
    for (int day = 0; day < DAYS; day++) {
      double units = unitsOnDay.applyAsDouble(day);
      if (units > 0) {
        seen.add(new Sale(MONDAY.plusDays(day).atStartOfDay(), machine, product, units, null, ""));
      }
    }
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private DemandEstimate estimate() {
    return DemandEstimate.fromLog(
        seen, MONDAY.plusDays(DAYS - 1), 90, DemandAssumptions.defaults(Map.of()));
  }

  @Test
  void steadySalesComeOutAtTheirMean() {
    sell("A", "cola", day -> 3);
    sell("A", "tea", day -> 1);
    sell("B", "cola", day -> 1);
    sell("B", "tea", day -> 20);

    assertThat(estimate())
        .isEqualTo(
            new DemandEstimate(
                Map.of("A", Map.of("cola", 3.0, "tea", 1.0), "B", Map.of("cola", 1.0, "tea", 20.0)),
                null,
                null,
                null,
                null));
  }

  @Test
  void countsOnlyTheDaysOnWhichAProductWasOnOffer() {
    sell("A", "cola", day -> 3);
    sell("A", "introduced", day -> day >= 70 ? 5 : 0);
    sell("A", "withdrawn", day -> day < 50 ? 5 : 0);
    sell("A", "paused", day -> day < 30 || day >= 60 ? 2 : 0);
    sell("B", "cola", day -> day < 30 || day >= 40 ? 4 : 0);

    assertThat(estimate().rates())
        .isEqualTo(
            Map.of(
                "A",
                Map.of("cola", 3.0, "introduced", 5.0, "paused", 2.0),
                "B",
                Map.of("cola", 4.0)));
  }

  @Test
  void aProductThatIsSoldOutAsTheLogEndsStays() {
    sell("A", "cola", day -> 3);
    sell("A", "tea", day -> day < DAYS - 4 ? 6 : 0);

    assertThat(estimate().ratesAt("A")).containsEntry("tea", 6.0);
  }

  @Test
  void followsAChangeInDemand() {
    sell("A", "cola", day -> poisson(day < 56 ? 20 : 40));

    assertThat(estimate().ratesAt("A").get("cola")).isBetween(36.0, 44.0);
  }

  @Test
  void findsTheProfiles() {
    for (int day = 0; day < DAYS; day++) {
      seen.add(
          new Sale(
              MONDAY.plusDays(day).atTime(9, 30), "A", "cola", day % 7 < 5 ? 21 : 0, null, ""));
      seen.add(
          new Sale(MONDAY.plusDays(day).atTime(15, 0), "A", "cola", day % 7 < 5 ? 7 : 0, null, ""));
    }

    DemandEstimate estimate = estimate();

    assertThat(estimate.ratesAt("A").get("cola")).isCloseTo(20, within(0.01));
    assertThat(estimate.dayProfile().get(9)).isCloseTo(0.75, within(0.01));
    assertThat(estimate.weekProfile().get(0)).isCloseTo(1.4, within(0.03));
    assertThat(estimate.weekProfile().get(6)).isLessThan(0.05);
  }

  @Test
  void poolingHelpsWhereSalesAreThin() {
    Map<List<String>, double[]> truthAndUnits = new HashMap<>();
    for (int k = 0; k < 30 * 10; k++) {
      double[] pair = {0.03 * (1 + k / 10 % 3) * (1 + k % 10 / 2.0), 0};
      truthAndUnits.put(List.of("m" + k / 10, "p" + k % 10), pair);
      sell(
          "m" + k / 10,
          "p" + k % 10,
          day -> {
            int units = poisson(pair[0]);
            pair[1] += units;
            return units;
          });
    }
    DemandEstimate estimate = estimate();
    double[] squares = new double[2];

    truthAndUnits.forEach(
        (key, pair) -> {
          squares[0] +=
              Math.pow(estimate.ratesAt(key.get(0)).getOrDefault(key.get(1), 0.0) - pair[0], 2);
          squares[1] += Math.pow(pair[1] / DAYS - pair[0], 2);
        });

    assertThat(squares[0]).isLessThan(0.7 * squares[1]);
  }

  @Test
  void forecastsDriftingDemandBetterThanPlainMeans() {
    Map<List<String>, double[]> nextWholeAndLast = new HashMap<>();
    for (int k = 0; k < 20 * 10; k++) {
      double[] rates = new double[DAYS + 28];
      rates[0] = random.nextDouble(0.3, 1.5);
      for (int day = 1; day < rates.length; day++) {
        rates[day] = rates[day - 1] * Math.exp(0.04 * random.nextGaussian());
      }
      double[] units = Arrays.stream(rates).map(this::poisson).toArray();
      sell("m" + k / 10, "p" + k % 10, day -> units[day]);
      nextWholeAndLast.put(
          List.of("m" + k / 10, "p" + k % 10),
          new double[] {
            mean(rates, DAYS, DAYS + 28), mean(units, 0, DAYS), mean(units, DAYS - 28, DAYS)
          });
    }
    DemandEstimate estimate = estimate();
    double[] squares = new double[3];

    nextWholeAndLast.forEach(
        (key, means) -> {
          squares[0] +=
              Math.pow(estimate.ratesAt(key.get(0)).getOrDefault(key.get(1), 0.0) - means[0], 2);
          squares[1] += Math.pow(means[1] - means[0], 2);
          squares[2] += Math.pow(means[2] - means[0], 2);
        });

    assertThat(squares[0]).isLessThan(squares[1]).isLessThan(squares[2]);
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to).average().orElseThrow();
  }
}
