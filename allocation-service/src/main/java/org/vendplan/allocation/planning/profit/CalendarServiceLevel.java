package org.vendplan.allocation.planning.profit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.profit.ServiceLevel.Priced;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;
import org.vendplan.domain.calendar.VisitOpportunity;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.ServiceOutlook;

/**
 * Holds a machine with a calendar to max_empty. Routing is offered only the gaps that can keep the
 * limit, each at the margin that is left then. The layout for the chosen days is fitted at the
 * lowest price that keeps it.
 */
final class CalendarServiceLevel {
  /** A first guess at the days between visits, from which the cost of a visit is estimated. */
  private static final double USUAL_INTERVAL = 7;

  private final ServiceLevel limit;
  private final VisitGapEvaluator free;
  private final DepotTerritory territory;
  private final MachineMarket market;

  /** What the machine would carry without the limit. */
  private final Set<String> assortment = new HashSet<>();

  /** Whether the limit stands in the way of the gaps that routing is likely to want. */
  private final boolean limitBinds;

  /** The gaps of one machine meet the same prices again and again. */
  private final Map<Double, VisitGapEvaluator> evaluatorByPrice = new HashMap<>();

  CalendarServiceLevel(ServiceLevel limit, VisitGapEvaluator free) {
    this.limit = limit;
    this.free = free;
    territory = free.territory;
    market = free.forecast.market();
    var visitCosts = new VisitCostEstimator(territory, market.machine());
    int interval =
        free.bestInterval(visitCosts.costAt(free.bestInterval(visitCosts.costAt(USUAL_INTERVAL))));
    market.pinnedLayout().ifPresent(layout -> carry(market.byName(layout).keySet()));
    carryBestFor(interval);
    VisitGap longer = VisitGap.even(interval + 1);
    limitBinds = !limit.isKeptBy(emptyShare(free.bestFor(longer).levels(), longer));
    if (limitBinds) {
      // Without the limit, routing might have chosen a day more or less.
      carryBestFor(Math.max(1, interval - 1));
      carryBestFor(interval + 1);
    }
  }

  /** The shortest gap from each weekday stays even if it breaks the limit, as none does better. */
  MachineGapOptions options() {
    List<VisitGapOption> kept = new ArrayList<>();
    Set<Integer> weekdaysBegun = new HashSet<>();
    Set<Integer> weekdaysEnded = new HashSet<>();
    for (VisitGapOption option : free.options().gaps()) {
      if (!weekdaysEnded.contains(option.from())) {
        Priced<VisitGapOption> held = heldToLimit(option);
        boolean keepsLimit = limit.isKeptBy(held.emptyShare());
        if (weekdaysBegun.add(option.from()) || keepsLimit) {
          kept.add(held.plan());
        }
        if (!keepsLimit) {
          weekdaysEnded.add(option.from());
        }
      }
    }
    return new MachineGapOptions(market.machine().name(), kept);
  }

  MachinePlan plan(int days, List<VisitOpportunity> visits) {
    var unpriced = new CalendarLayoutFitter(free, days, visits);
    Priced<CalendarLayoutFitter> fitted = new Priced<>(0, unpriced, unpriced.emptyShare());
    MachinePlan freePlan = unpriced.plan();
    if (!limit.isKeptBy(fitted.emptyShare())
        || (limitBinds && !freePlan.layout().keySet().containsAll(assortment))) {
      carry(freePlan.layout().keySet());
      fitted =
          limit.cheapest(
              market,
              price -> {
                var fitter = new CalendarLayoutFitter(evaluatorAt(price), days, visits);
                return new Priced<>(price, fitter, fitter.emptyShare());
              });
    }
    MachinePlan plan = fitted.price() == 0 ? freePlan : fitted.plan().plan();
    ProfitOutlook priced = requireNonNull(plan.outlook());
    ProfitOutlook onSameDays = requireNonNull(freePlan.outlook());
    double profit =
        priced.profit() + fitted.price() * fitted.emptyShare() * market.machine().totalDemand();
    double cost =
        Math.max(0, onSameDays.profit() - profit)
            + costOfExtraVisits(plan.intervalDays(), priced.visitCost());
    return plan.withOutlook(
        new ProfitOutlook(
            profit,
            priced.fillRate(),
            priced.visitCost(),
            onSameDays.shorterGain(),
            onSameDays.longerGain(),
            onSameDays.hopeless(),
            new ServiceOutlook(fitted.emptyShare(), fitted.price(), cost)));
  }

  /** What this interval loses a day against the best one, where the limit may be the reason. */
  private double costOfExtraVisits(double interval, double visitCost) {
    var profits = new ProfitByInterval(free, visitCost);
    int best = profits.bestInterval();
    return limitBinds && best > interval
        ? Math.max(0, profits.dailyProfitAt(best) - profits.dailyProfitAt(interval))
        : 0;
  }

  private void carryBestFor(int days) {
    carry(market.byName(free.bestFor(VisitGap.even(days)).polish().levels()).keySet());
  }

  private void carry(Set<String> products) {
    for (String product : products) {
      if (assortment.size() < market.machine().compartments()) {
        assortment.add(product);
      }
    }
  }

  private Priced<VisitGapOption> heldToLimit(VisitGapOption option) {
    int day = option.from() + 1;
    int next = day + option.days();
    VisitGap gap = free.gapBetween(day, next);
    double freeShare = emptyShare(free.bestFor(gap).levels(), gap);
    if (limit.isKeptBy(freeShare)) {
      return new Priced<>(0, option, freeShare);
    }
    Priced<int[]> held =
        limit.cheapest(
            market,
            price -> {
              int[] levels = evaluatorAt(price).bestFor(gap).levels();
              return new Priced<>(price, levels, emptyShare(levels, gap));
            });
    return new Priced<>(
        held.price(),
        evaluatorAt(held.price()).option(day, next, gap, held.plan()),
        held.emptyShare());
  }

  /** A product of the assortment that these levels leave out counts as sold out throughout. */
  private double emptyShare(int[] levels, VisitGap gap) {
    Set<String> carried = new HashSet<>(assortment);
    carried.addAll(market.byName(levels).keySet());
    var forecast =
        new SalesForecast(market.withSoldOutPrice(0, carried), territory.settings().costs());
    forecast.margin(levels, gap);
    double customers = gap.demandDays() * market.machine().totalDemand();
    return customers > 0 ? forecast.soldOutCustomers() / customers : 0;
  }

  private VisitGapEvaluator evaluatorAt(double price) {
    return evaluatorByPrice.computeIfAbsent(
        price,
        first -> new VisitGapEvaluator(territory, market.withSoldOutPrice(price, assortment)));
  }
}
