package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandAssumptions.Parameter;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.Season;
import org.vendplan.domain.network.Substitution;

/**
 * Fits a forecast to all machines together, by expectation-maximisation in a bounded number of
 * rounds. The first rounds find each site's weeks and seasons. The later ones pool tastes over
 * similar sites, and take the customers of products that are not carried off their substitutes.
 */
public final class DemandForecaster {
  private static final int ROUNDS_ALONE = 4;
  private static final int ROUNDS_TOGETHER = 4;

  /** The share who switch is estimated once its logarithm has a standard error below a fifth. */
  private static final double MIN_SWITCHING_INFORMATION = 25;

  /** The variance of a level of which nothing is known, as a share of its square. */
  private static final double UNKNOWN_LEVEL = 100;

  private static final double NEGLIGIBLE_VARIANCE = 0.02;
  private static final double NEW_MACHINE_ERROR = 0.6;

  private final SalesHistory history;
  private final DemandAssumptions assumed;
  private final CategorySwings swings;
  private final List<List<MachineFit>> sites = new ArrayList<>();
  private final List<MachineFit> fits = new ArrayList<>();

  /** By machine, the products that are to have a demand. */
  private final Map<String, Set<String>> wanted = new HashMap<>();

  private final List<String> commonRange;
  private List<List<Double>> usualWeeks;
  private SwitchingRule switching;
  private boolean switchingEstimated;
  private @Nullable List<Substitution> table;
  private TasteMemory memory = new TasteMemory(1, 1);

  private DemandForecaster(SalesHistory history, DemandAssumptions assumed) {
    this.history = history;
    this.assumed = assumed;
    swings = new CategorySwings(assumed.categories(), category -> Season.FLAT);
    switching = SwitchingRule.of(assumed.substitutions(), assumed.giveUp());
    var assortments = history.sites(assumed.timeline());
    List<String> range = LatestAssortment.commonRange(assortments, assumed.categories().keySet());
    commonRange = range.stream().sorted().toList();
    for (List<LatestAssortment> site : assortments) {
      List<SalesPanel> panels = site.stream().map(LatestAssortment::panel).toList();
      List<Double> hours =
          isFixed(Parameter.DAY_PROFILE)
              ? assumed.dayProfile()
              : HourProfiles.of(panels, assumed.dayProfile());
      sites.add(site.stream().map(machine -> startFit(machine, range, hours)).toList());
      fits.addAll(sites.get(sites.size() - 1));
    }
    usualWeeks = Collections.nCopies(sites.size(), assumed.weekProfile());
  }

  /**
   * Starts from an estimate for the network as a whole. Only products with a category are inferred.
   */
  public static NetworkForecast forecast(
      SalesHistory history, DemandAssumptions assumed, DemandEstimate overall) {
    return new DemandForecaster(history, assumed.withProfilesOf(overall))
        .forecast(overall.substitutions());
  }

  private NetworkForecast forecast(@Nullable List<Substitution> estimatedTable) {
    attributeSales();
    new TastePooling(sites, commonRange, memory).fitAlone();
    for (int round = 0; round < ROUNDS_ALONE; round++) {
      fitDays(round > 1);
      memory = round == ROUNDS_ALONE - 1 ? TasteMemory.bestFor(fits) : memory;
      new TastePooling(sites, commonRange, memory).fitAlone();
    }
    if (estimatedTable != null && areAllDaysAlike()) {
      table = estimatedTable;
      switching = SwitchingRule.of(table, assumed.giveUp());
    }
    swings.findSeasons();
    attributeSales();
    SiteSeasons seasons =
        SiteSeasons.of(sites, similarSites(Collections.nCopies(sites.size(), Season.FLAT)));
    List<List<SimilarSites.Peer>> peers = similarSites(seasons.seasons());
    usualWeeks = WeekProfiles.usualWeeks(sites, peers, assumed.weekProfile());
    for (int round = 0; round < ROUNDS_TOGETHER; round++) {
      fitDays(true);
      fitSwitching();
      new TastePooling(sites, commonRange, memory).fitTogether(peers);
    }
    attributeSales();
    return result(seasons);
  }

  private MachineFit startFit(LatestAssortment machine, List<String> range, List<Double> hours) {
    SalesPanel panel = machine.panel();
    Set<String> lacking = new TreeSet<>(machine.lacking(range));
    List<String> products =
        Stream.concat(panel.products.stream(), lacking.stream()).distinct().toList();
    var fit = new MachineFit(machine.machine(), panel, products, hours, history.access(), swings);
    Arrays.setAll(fit.week, assumed.weekProfile()::get);
    for (int j = 0; j < products.size(); j++) {
      String product = products.get(j);
      boolean carried = machine.carried().contains(product);
      if (lacking.contains(product) || (carried && range.contains(product))) {
        fit.missWhileAbsent(j, !carried);
      }
      fit.taste[j] = j < panel.products.size() && fit.offeredUntil[j] > 0 ? 1 : 0;
    }
    lacking.addAll(machine.carried());
    wanted.put(fit.machine.name(), lacking);
    return fit;
  }

  /**
   * The overall estimate knows no site's own habits and no busy days. Where there are such, it
   * takes the stock-outs that they bring for the cause of the other products' sales.
   */
  private boolean areAllDaysAlike() {
    for (MachineFit fit : fits) {
      if (fit.dailyVariance > NEGLIGIBLE_VARIANCE
          || !fit.dayProfile.equals(assumed.dayProfile())
          || !Arrays.stream(fit.week).boxed().toList().equals(assumed.weekProfile())) {
        return false;
      }
    }
    return true;
  }

  private void attributeSales() {
    fits.parallelStream().forEach(fit -> fit.attributeSales(switching, swings));
  }

  /** Breakdowns can be told from quiet days only once weekdays and their variation are known. */
  private void fitDays(boolean findBreakdowns) {
    attributeSales();
    swings.fit(fits);
    for (int s = 0; s < sites.size() && !isFixed(Parameter.WEEK_PROFILE); s++) {
      WeekProfiles.fit(sites.get(s), usualWeeks.get(s));
    }
    if (findBreakdowns) {
      fits.forEach(MachineFit::leaveOutBreakdowns);
    }
    DailyVariation.fit(fits);
    fits.forEach(MachineFit::fitPeriodFactors);
    attributeSales();
  }

  /** A step of Fisher scoring, from the machines whose sales show when a product ran out. */
  private void fitSwitching() {
    double score = 0;
    double information = 0;
    for (MachineFit fit : fits) {
      score += fit.days.isDaily() ? fit.sales.switchingScore : 0;
      information += fit.days.isDaily() ? fit.sales.switchingInformation : 0;
    }
    boolean determined =
        information >= MIN_SWITCHING_INFORMATION * Math.max(1, memory.dispersion());
    if (determined && switching.table() == null && !isFixed(Parameter.SUBSTITUTION)) {
      double share = switching.share() * (1 + score / information);
      switching = new SwitchingRule(null, Math.max(0.01, Math.min(1, share)));
      switchingEstimated = true;
      attributeSales();
    }
  }

  private List<List<SimilarSites.Peer>> similarSites(List<Season> seasons) {
    return SimilarSites.of(sites, seasons, history.access(), history.lastDay());
  }

  private NetworkForecast result(SiteSeasons seasons) {
    LocalDate today = history.lastDay();
    double[] outlook = swings.outlook(today, swings.meanSwings(), history.historyDays() / 7);
    Map<String, Machine> machines = new TreeMap<>();
    double breakdownShare = breakdownShare();
    int inferred = 0;
    for (int s = 0; s < sites.size(); s++) {
      Season season = SeasonScale.aboutOneAfter(today, seasons.seasons().get(s));
      for (MachineFit fit : sites.get(s)) {
        LevelFilter level = levelOf(fit, season, seasons.dailyDrift());
        Set<String> products = wanted.getOrDefault(fit.machine.name(), Set.of());
        var result =
            new FittedMachineDemand(fit, level, season, seasons.dailyDrift(), breakdownShare);
        Machine machine = result.machine(today, outlook, products);
        machines.put(machine.name(), machine);
        inferred +=
            (int)
                machine.demand().keySet().stream()
                    .filter(p -> !fit.panel.products.contains(p))
                    .count();
      }
    }
    double variance = fits.stream().mapToDouble(fit -> fit.dailyVariance).average().orElse(0);
    var typical =
        new MachineForecast(
            today,
            assumed.dayProfile(),
            assumed.weekProfile(),
            Season.FLAT,
            Digits.of(Math.sqrt(variance)),
            NEW_MACHINE_ERROR,
            Digits.of(Math.sqrt(seasons.dailyDrift())),
            Map.of(),
            breakdownShare);
    Double giveUp = switchingEstimated ? Double.valueOf(Digits.of(1 - switching.share())) : null;
    return new NetworkForecast(
        machines, typical, swings.seasonsFrom(today), giveUp, table, inferred);
  }

  /** One machine breaks down too seldom to have a share of its own. */
  private double breakdownShare() {
    double broken = fits.stream().mapToDouble(fit -> fit.brokenDays).sum();
    double working = fits.stream().flatMapToDouble(fit -> Arrays.stream(fit.days.share)).sum();
    return broken == 0 ? 0 : Digits.of(broken / (broken + working));
  }

  /** The filter begins with the history's days, counted back from the last with evidence. */
  private LevelFilter levelOf(MachineFit fit, Season season, double dailyDrift) {
    List<SalesPeriod> all = fit.periods().stream().filter(p -> p.expected() > 0).toList();
    int firstDay = all.isEmpty() ? 0 : all.get(all.size() - 1).day() - history.historyDays() + 1;
    List<SalesPeriod> recent =
        all.stream().filter(p -> p.day() >= firstDay).map(p -> p.inSeason(season)).toList();
    double sold = recent.stream().mapToDouble(SalesPeriod::sold).sum();
    double expected = recent.stream().mapToDouble(SalesPeriod::expected).sum();
    double mean = new TasteEvidence(sold, expected).mean();
    var filter = new LevelFilter(firstDay, mean, UNKNOWN_LEVEL, fit.dailyVariance, dailyDrift);
    recent.forEach(filter::observe);
    return filter;
  }

  private boolean isFixed(Parameter parameter) {
    return assumed.fixed().contains(parameter);
  }
}
