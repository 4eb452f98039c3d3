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
import java.util.LinkedHashMap;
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
  private static final int ROUNDS = 5;
  private static final int SWING_ROUNDS = 2;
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
    Map<List<String>, List<MachineFit>> sites = new LinkedHashMap<>();
    for (MachineFit fit : fits) {
      sites.computeIfAbsent(SalesHistory.siteOf(fit.machine), key -> new ArrayList<>()).add(fit);
    }
    // The swings come first, since a week's weather is likelier than a change of tastes.
    for (int round = 0; round < ROUNDS; round++) {
      sites.values().parallelStream().forEach(this::fitDays);
      if (round < SWING_ROUNDS) {
        swings.fit(fits);
      } else {
        sites.values().parallelStream().forEach(site -> TasteUpdate.apply(site, yesterday));
      }
    }
    double[] noSwings = Arrays.stream(swings.meanSwings()).map(swing -> 1).toArray();
    double[] outlook = swings.outlook(yesterday, noSwings, WEEKS_OF_SWINGS);
    return fits.parallelStream().map(fit -> result(fit, outlook)).toList();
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
      fit.taste[j] = known ? TasteUpdate.prior(fit, j, yesterday).mean() : 0;
    }
    return fit;
  }

  /** Counts on varying weekdays show what a history of fixed ones could not. */
  private void fitDays(List<MachineFit> site) {
    site.forEach(fit -> fit.attributeSales(switching, swings));
    if (site.stream().noneMatch(fit -> fit.days.isDaily())) {
      WeekProfiles.fit(site, requireNonNull(site.get(0).machine.forecast()).weekProfile());
    }
    for (MachineFit fit : site) {
      fit.leaveOutBreakdowns();
      fit.fitPeriodFactors();
      fit.attributeSales(switching, swings);
    }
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
    return new FittedMachineDemand(fit, level, season, drift, prior.breakdownShare())
        .machine(asOf, outlook, products);
  }
}
