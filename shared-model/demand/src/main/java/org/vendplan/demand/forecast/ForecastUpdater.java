package org.vendplan.demand.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vendplan.demand.estimation.NetworkDemandUpdater;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Season;

/**
 * Brings a network's forecasts up to date with what its machines have reported since. The stated
 * forecast is the prior, and its errors say how far the reports may move it.
 */
public final class ForecastUpdater {
  private static final int ROUNDS = 4;

  /** Every report counts in full, but customers who buy two make sales noisier than Poisson's. */
  private static final TasteMemory MEMORY = new TasteMemory(1, 1.2);

  /** The variance that a day adds to the logarithm of a taste. */
  private static final double DAILY_TASTE_DRIFT = 1e-5;

  /** A taste's prior is widened where its sales lie beyond this χ², since tastes can change. */
  private static final double SURPRISING = 9;

  private static final int WEEKS_OF_SWINGS = 13;

  private final Network stated;
  private final LocalDate yesterday;
  private final CategorySwings swings;
  private final SwitchingRule switching;

  private ForecastUpdater(Network stated, LocalDateTime now) {
    this.stated = stated;
    yesterday = now.toLocalDate().minusDays(1);
    var categories = stated.products().stream().collect(toMap(Product::name, Product::category));
    swings = new CategorySwings(categories, stated::seasonOf);
    switching = SwitchingRule.of(stated.substitutions(), stated.settings().giveUp());
  }

  /**
   * Facts after {@code now} are ignored, and so are those up to a forecast's {@code asOf}, which it
   * holds already. Machines without a forecast go to the {@link NetworkDemandUpdater}.
   */
  public static Network update(Network stated, DemandObservations seen, LocalDateTime now) {
    List<Machine> plain = stated.machines().stream().filter(m -> m.forecast() == null).toList();
    if (plain.size() == stated.machines().size()) {
      return NetworkDemandUpdater.update(stated, seen, now);
    }
    Map<String, Machine> updated = new HashMap<>();
    if (!plain.isEmpty()) {
      Network part = NetworkDemandUpdater.update(stated.withMachines(plain), seen, now);
      part.machines().forEach(machine -> updated.put(machine.name(), machine));
    }
    var updater = new ForecastUpdater(stated, now);
    updater.machines(seen, now).forEach(machine -> updated.put(machine.name(), machine));
    return stated
        .withMachines(
            stated.machines().stream().map(m -> updated.getOrDefault(m.name(), m)).toList())
        .withCategorySeasons(updater.swings.seasonsFrom(updater.yesterday));
  }

  private List<Machine> machines(DemandObservations seen, LocalDateTime now) {
    Set<String> listed = stated.products().stream().map(Product::name).collect(toSet());
    List<MachineFit> fits = new ArrayList<>();
    for (Machine machine : stated.machines()) {
      MachineForecast prior = machine.forecast();
      if (prior != null) {
        PlanTimeline timeline = EpochMinutes.timeline(prior.dayProfile(), prior.weekProfile());
        LocalDate firstDay = prior.asOf().plusDays(1);
        fits.add(
            startFit(machine, prior, seen.panelSince(firstDay, machine, listed, now, timeline)));
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (MachineFit fit : fits) {
        fit.attributeSales(switching, swings);
        fit.leaveOutBreakdowns();
        fit.fitPeriodFactors();
        fit.attributeSales(switching, swings);
        if (round > 0) {
          fitTastes(fit);
        }
      }
      if (round < 2) {
        swings.fit(fits);
      }
    }
    double[] noSwings = Arrays.stream(swings.meanSwings()).map(swing -> 1).toArray();
    double[] outlook = swings.outlook(yesterday, noSwings, WEEKS_OF_SWINGS);
    return fits.stream().map(fit -> result(fit, outlook)).toList();
  }

  private MachineFit startFit(Machine machine, MachineForecast prior, SalesPanel panel) {
    var fit =
        new MachineFit(
            machine, panel, panel.products, prior.dayProfile(), stated.accessCalendar(), swings);
    Arrays.setAll(fit.week, prior.weekProfile()::get);
    fit.dailyVariance = prior.dailyVariation() * prior.dailyVariation();
    for (int j = 0; j < fit.taste.length; j++) {
      fit.missWhileAbsent(j, false);
      boolean known =
          machine.demand().containsKey(fit.products.get(j))
              || fit.offeredFrom[j] < panel.segments();
      fit.taste[j] = known ? statedTaste(fit, j).mean() : 0;
    }
    return fit;
  }

  private void fitTastes(MachineFit fit) {
    for (int j = 0; j < fit.taste.length; j++) {
      TasteEvidence prior = statedTaste(fit, j);
      TasteEvidence evidence = MEMORY.evidence(fit, j);
      if (evidence.exposure() > 0) {
        double expected = prior.mean() * evidence.exposure();
        double gap = evidence.units() / expected - 1;
        double needed = gap * gap / SURPRISING - 1 / expected;
        if (needed > 1 / prior.units()) {
          prior =
              TasteEvidence.prior(prior.mean(), StrictMath.log1p(Math.min(1, needed * SURPRISING)));
        }
        fit.taste[j] = prior.plus(evidence).mean();
      }
      fit.tasteError[j] = Math.sqrt(prior.plus(evidence).variance());
    }
  }

  /** A product without a stated demand is guessed to sell like the machine's mean one. */
  private TasteEvidence statedTaste(MachineFit fit, int product) {
    Machine machine = fit.machine;
    MachineForecast prior = requireNonNull(machine.forecast());
    String name = fit.products.get(product);
    double usual = machine.totalDemand() > 0 ? machine.totalDemand() / machine.demand().size() : 1;
    double error = prior.tasteErrors().getOrDefault(name, NetworkForecast.GUESS_ERROR);
    double days = Math.max(0, yesterday.toEpochDay() - prior.asOf().toEpochDay());
    double variance = Math.max(MachineFit.TINY, error * error + DAILY_TASTE_DRIFT * days);
    return TasteEvidence.prior(machine.demand().getOrDefault(name, usual), variance);
  }

  private Machine result(MachineFit fit, double[] outlook) {
    MachineForecast prior = requireNonNull(fit.machine.forecast());
    fit.attributeSales(switching, swings);
    Season season = SeasonScale.aboutOneAfter(yesterday, prior.season());
    double drift = prior.dailyDrift() * prior.dailyDrift();
    var level =
        new LevelFilter(
            (int) prior.asOf().toEpochDay(),
            SeasonScale.after(yesterday, prior.season()),
            StrictMath.expm1(prior.levelError() * prior.levelError()),
            fit.dailyVariance,
            drift);
    fit.periods().forEach(period -> level.observe(period.inSeason(season)));
    Set<String> products = new HashSet<>(fit.machine.demand().keySet());
    for (int j = 0; j < fit.taste.length; j++) {
      if (Arrays.stream(fit.sales.weeklySold[j]).sum() > 0) {
        products.add(fit.products.get(j));
      }
    }
    LocalDate asOf = yesterday.isAfter(prior.asOf()) ? yesterday : prior.asOf();
    return new FittedDemand(fit, level, season, drift).machine(asOf, outlook, products);
  }
}
