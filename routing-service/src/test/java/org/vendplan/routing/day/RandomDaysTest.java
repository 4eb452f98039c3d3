package org.vendplan.routing.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.Fixture;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.Refill;
import org.vendplan.routing.geography.Travel;
import org.vendplan.routing.paper.NearestNode;

/** Mixed and limited fleets, shifts, opening hours, reloads and one-way travel, all at once. */
class RandomDaysTest {
  private static Fixture network(Random random, int machines) {
    Fixture fixture = new Fixture().product("cola", 2, 1);
    fixture.reloadMinutes = random.nextBoolean() ? null : 20.0;
    for (int m = 0; m < machines; m++) {
      int opens = 420 + random.nextInt(300);
      fixture.open = random.nextInt(3) == 0 ? new Hours(opens, opens + 150) : Hours.ALWAYS;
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
          new Vehicle(
              "V" + v,
              "D",
              20 + random.nextInt(60),
              random.nextInt(200),
              0.5 + random.nextDouble(),
              random.nextInt(4) == 0 ? null : 1 + random.nextInt(3),
              new Hours(480 + 60 * random.nextInt(2), 960 - 60 * random.nextInt(2))));
    }
    return fixture;
  }

  private static List<Refill> refills(Fixture fixture, Random random) {
    return fixture.machines.stream()
        .map(machine -> Fixture.refill(machine.name(), 1 + random.nextInt(20)))
        .toList();
  }

  @Test
  void matchesBruteForceOnSmallDays() {
    int solvable = 0;
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed * 7919L);
      Fixture fixture = network(random, 2 + random.nextInt(4));
      List<Refill> refills = refills(fixture, random);
      Territory territory = fixture.territory();
      double best = new BruteForce(territory).cheapest(refills);

      Dispatch dispatch = new DayRouter(territory, new Travel(territory), refills).route(List.of());

      double cost = Inspector.inspect(fixture, refills, dispatch);
      assertThat(dispatch.unserved().isEmpty()).as("seed " + seed).isEqualTo(Double.isFinite(best));
      if (Double.isFinite(best)) {
        solvable++;
        assertThat(cost).as("seed " + seed).isCloseTo(best, within(0.2));
      }
    }
    assertThat(solvable).isGreaterThan(60);
  }

  @Test
  void bothRoutersKeepEveryRuleAndTheSearchRepeats() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed * 7919L);
      Fixture fixture = network(random, 10 + random.nextInt(50));
      List<Refill> refills = refills(fixture, random);
      Territory territory = fixture.territory();
      Travel travel = new Travel(territory);

      Dispatch rule = NearestNode.route(territory, travel, 1, refills);
      Dispatch searched = new DayRouter(territory, travel, refills).route(List.of());

      double ruleCost = Inspector.inspect(fixture, refills, rule);
      double searchedCost = Inspector.inspect(fixture, refills, searched);
      assertThat(searched.unserved().size())
          .as("seed " + seed)
          .isLessThanOrEqualTo(rule.unserved().size());
      assertThat(searchedCost)
          .as("seed " + seed)
          .isLessThan(rule.unserved().isEmpty() ? ruleCost + 1e-6 : Double.MAX_VALUE);
      assertThat(new DayRouter(territory, travel, refills).route(List.of())).isEqualTo(searched);
    }
  }
}
