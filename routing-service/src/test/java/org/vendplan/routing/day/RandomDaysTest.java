package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.geography.TravelMatrix;
import org.vendplan.routing.paper.NearestNodeRouter;

/** Mixed and limited fleets, shifts, opening hours, reloads and one-way travel, all at once. */
class RandomDaysTest {
  private static NetworkFixture network(Random random, int machines) {
    NetworkFixture fixture = new NetworkFixture().product("cola", 2, 1);
    fixture.reloadMinutes = random.nextBoolean() ? null : 20.0;
    for (int m = 0; m < machines; m++) {
      int opens = 420 + random.nextInt(300);
      fixture.open =
          random.nextInt(3) == 0 ? new DailyHours(opens, opens + 150) : DailyHours.ALWAYS;
      fixture.serviceMinutes = random.nextInt(40);
      fixture.machine("M" + m, random.nextInt(120) - 60, random.nextInt(120) - 60, 1, 99, 1);
      if (m > 0 && random.nextInt(3) == 0) {
        fixture
            .road("M" + m, "M" + (m - 1), random.nextInt(150) - 20)
            .road("M" + (m - 1), "M" + m, 1 + random.nextInt(150));
      }
    }
    for (int v = random.nextInt(3); v >= 0; v--) {
      fixture.vans.add(
          new VehicleType(
              "V" + v,
              "D",
              20 + random.nextInt(60),
              random.nextInt(200),
              0.5 + random.nextDouble(),
              random.nextInt(4) == 0 ? null : 1 + random.nextInt(3),
              new DailyHours(480 + 60 * random.nextInt(2), 960 - 60 * random.nextInt(2))));
    }
    return fixture;
  }

  private static List<RefillOrder> refills(NetworkFixture fixture, Random random) {
    return fixture.machines.stream()
        .map(machine -> NetworkFixture.refill(machine.name(), 1 + random.nextInt(20)))
        .toList();
  }

  @Test
  void matchesBruteForceOnSmallDays() {
    int solvable = 0;
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed * 7919L);
      NetworkFixture fixture = network(random, 2 + random.nextInt(4));
      List<RefillOrder> refills = refills(fixture, random);
      DepotTerritory territory = fixture.territory();
      double best = new BruteForceRouter(territory).cheapest(refills);

      DailyDispatch dispatch =
          new DayRouter(territory, new TravelMatrix(territory), 1, refills).routeQuickly(List.of());

      double cost = RouteRuleChecker.inspect(fixture, refills, dispatch);
      assertThat(dispatch.unserved().isEmpty()).as("seed " + seed).isEqualTo(Double.isFinite(best));
      if (Double.isFinite(best)) {
        solvable++;
        assertThat(cost).as("seed " + seed).isCloseTo(best, within(0.2));
      }
    }
    assertThat(solvable).isGreaterThan(60);
  }

  @Test
  void theSearchKeepsEveryRuleRepeatsAndBeatsThePapersRule() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed * 7919L);
      NetworkFixture fixture = network(random, 10 + random.nextInt(50));
      List<RefillOrder> refills = refills(fixture, random);
      DepotTerritory territory = fixture.territory();
      TravelMatrix travel = new TravelMatrix(territory);

      DailyDispatch rule = NearestNodeRouter.route(territory, travel, 1, refills);
      DailyDispatch searched = new DayRouter(territory, travel, 1, refills).routeQuickly(List.of());

      double ruleCost = RouteRuleChecker.inspect(fixture, refills, rule);
      double searchedCost = RouteRuleChecker.inspect(fixture, refills, searched);
      assertThat(searched.unserved().size())
          .as("seed " + seed)
          .isLessThanOrEqualTo(rule.unserved().size());
      assertThat(searchedCost)
          .as("seed " + seed)
          .isLessThan(rule.unserved().isEmpty() ? ruleCost + 1e-6 : Double.MAX_VALUE);
      assertThat(new DayRouter(territory, travel, 1, refills).routeQuickly(List.of()))
          .isEqualTo(searched);
    }
  }
}
