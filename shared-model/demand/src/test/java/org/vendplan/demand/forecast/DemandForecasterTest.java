package org.vendplan.demand.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Closure;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Season;

class DemandForecasterTest {
  @Test
  void givesEachSiteItsOwnWeek() {
    var sites = new MadeUpSites(84);
    sites.sell("office", "a", day -> day % 7 < 5 ? 28 : 0);
    sites.sell("clinic", "a", day -> 20);

    assertThat(sites.forecast("office").forecast().weekProfile().get(0))
        .isCloseTo(1.4, within(0.03));
    assertThat(sites.forecast("clinic").forecast().weekProfile()).containsOnly(1.0);
  }

  @Test
  void followsASuddenShift() {
    var sites = new MadeUpSites(112);
    sites.sell("m", "a", day -> day < 98 ? 40 : 20);

    assertThat(sites.forecast("m").totalDemand()).isCloseTo(20, within(1.5));
  }

  @Test
  void ignoresABreakdown() {
    var sites = new MadeUpSites(84);
    sites.sell("m", "a", day -> day >= 80 && day < 83 ? 0 : 30);

    assertThat(sites.forecast("m").totalDemand()).isCloseTo(30, within(0.5));
    assertThat(sites.forecast("m").forecast().breakdownShare()).isCloseTo(3.0 / 84, within(0.002));
  }

  @Test
  void keepsTheDemandOfAMachineThatIsShutAsTheLogEnds() {
    var sites = new MadeUpSites(150);
    sites.sell("m", "a", day -> day < 50 ? 10 : 0);
    var closure = new Closure(MadeUpSites.START.plusDays(50), sites.lastDay(), false);
    sites.access = new AccessCalendar(List.of(), Map.of(), Map.of("m", List.of(closure)), Map.of());

    assertThat(sites.forecast("m").totalDemand()).isCloseTo(10, within(0.1));
  }

  @Test
  void findsASeasonOnlyWhereThereIsOne() {
    var sites = new MadeUpSites(400);
    sites.sell("pool", "a", day -> 40 * Math.exp(-0.5 * Math.cos(2 * Math.PI * (day - 10) / 365)));
    sites.sell("clinic", "a", day -> 40);

    NetworkForecast forecast = sites.forecast();

    List<Double> months = forecast.machines().get("pool").forecast().season().months();
    assertThat(months.get(6) / months.get(0)).isCloseTo(Math.E, within(0.15));
    assertThat(forecast.machines().get("clinic").forecast().season()).isEqualTo(Season.FLAT);
  }

  /** Half of a3's 10 customers switch, to a1 and a2 alike, which therefore sell 12.5 each. */
  @Test
  void infersAProductThatWasNeverCarriedAndTakesItsCustomersOffTheOthers() {
    var sites = new MadeUpSites(56);
    for (String machine : List.of("m1", "m2", "m3", "m4", "m5", "m6")) {
      List.of("a1", "a2", "a3").forEach(product -> sites.sell(machine, product, day -> 10));
    }
    List.of("a1", "a2").forEach(product -> sites.sell("m0", product, day -> 12.5));

    Machine machine = sites.forecast("m0");

    assertThat(machine.demand().get("a3")).isCloseTo(10, within(2.0));
    assertThat(machine.demand().get("a1") + machine.demand().get("a3") / 4)
        .isCloseTo(12.5, within(0.2));
    Map<String, Double> errors = machine.forecast().tasteErrors();
    assertThat(errors.get("a3")).isGreaterThan(3 * errors.get("a1"));
  }

  @Test
  void infersNothingFromOneOtherSite() {
    var sites = new MadeUpSites(28);
    sites.sell("m0", "a1", day -> 10);
    sites.sell("m1", "a1", day -> 10);
    sites.sell("m1", "a2", day -> 10);

    assertThat(sites.forecast("m0").demand()).containsOnlyKeys("a1");
  }

  @Test
  void needsOnlyTheDriversCounts() {
    var sites = new MadeUpSites(57);
    sites.add("m", "a");
    for (int week = 0; week <= 8; week++) {
      sites.seen.add(
          new ReportedRefill(MadeUpSites.START.plusWeeks(week).atTime(9, 0), "m", "a", 15, 35, 0));
    }

    assertThat(sites.forecast("m").totalDemand()).isCloseTo(5, within(0.05));
  }
}
