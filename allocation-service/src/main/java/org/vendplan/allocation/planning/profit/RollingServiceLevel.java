package org.vendplan.allocation.planning.profit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.UncertainSalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.profit.ServiceLevel.Priced;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.RefillMarginCurve;
import org.vendplan.domain.plan.ServiceOutlook;

/**
 * Holds a machine on the rolling horizon to max_empty. Its margin curve, and so each morning's
 * choice, carry the lowest price on a sold-out customer that keeps the limit over the dates ahead.
 */
public final class RollingServiceLevel {
  private static final int DAYS_AHEAD = 28;

  /** A visit is put off when no van is near, so the limit must hold at a dearer visit's gap. */
  private static final double DEAR_VISIT = 2;

  private final DepotTerritory territory;
  private final MachineMarket market;
  private final MachinePlan free;

  private RollingServiceLevel(DepotTerritory territory, MachineMarket market, MachinePlan free) {
    this.territory = territory;
    this.market = market;
    this.free = free;
  }

  /** The rolling horizon's plan, held to the limit if there is one. */
  public static MachinePlan plan(DepotTerritory territory, MachineMarket market) {
    MachinePlan free = RollingHorizonPolicy.plan(territory, market);
    return ServiceLevel.of(territory)
        .map(new RollingServiceLevel(territory, market, free)::heldTo)
        .orElse(free);
  }

  private MachinePlan heldTo(ServiceLevel limit) {
    double freeShare = emptyShare(free, 0);
    ProfitOutlook unpriced = requireNonNull(free.outlook());
    Priced<MachinePlan> held =
        limit.isKeptBy(freeShare)
            ? new Priced<>(0, free, freeShare)
            : limit.cheapest(market, this::planAt);
    MachinePlan plan = held.plan();
    ProfitOutlook priced = requireNonNull(plan.outlook());
    // Both are judged at one cost of a visit, since the estimate of it falls with the interval.
    double days = plan.intervalDays();
    double profit =
        priced.profit()
            + chargedPerDay(plan, held.price(), days)
            + (priced.visitCost() - unpriced.visitCost()) / days;
    var service =
        new ServiceOutlook(
            held.emptyShare(), held.price(), Math.max(0, unpriced.profit() - profit));
    return plan.withOutlook(
        new ProfitOutlook(
            profit,
            priced.fillRate(),
            priced.visitCost(),
            unpricedGain(held, priced.shorterGain(), -1),
            unpricedGain(held, priced.longerGain(), 1),
            unpriced.hopeless(),
            service));
  }

  /** Compartments move for the limit only where no driver has to move them. */
  private Priced<MachinePlan> planAt(double price) {
    MachineMarket priced = market.withSoldOutPrice(price, free.layout().keySet());
    boolean installed =
        market.pinnedLayout().isEmpty() && territory.startingLayout(market.machine()).isPresent();
    MachinePlan plan =
        RollingHorizonPolicy.plan(
            territory, installed ? priced.withPinnedLayout(free.layout()) : priced);
    return new Priced<>(price, plan, emptyShare(plan, price));
  }

  /** Over the dates ahead, with each visit on the open date that comes nearest to the best gap. */
  private double emptyShare(MachinePlan plan, double price) {
    double visitCost = requireNonNull(plan.outlook()).visitCost();
    double bestGap = requireNonNull(plan.curve()).bestGap(DEAR_VISIT * visitCost);
    Machine machine = market.machine();
    MachineForecast forecast = machine.forecast();
    int today = forecast == null ? 1 : Math.max(1, territory.timeline().dayOf(forecast.asOf()));
    int day = territory.firstVisitDayFrom(machine, today);
    double soldOut = 0;
    double demandDays = 0;
    for (int end = day + DAYS_AHEAD; day < end; ) {
      int next = nextVisit(day, bestGap);
      soldOut += soldOutWithUncertainTastes(plan, price, gapBetween(day, next));
      demandDays += gapBetween(day, next).demandDays();
      day = next;
    }
    return demandDays > 0 ? soldOut / demandDays / machine.totalDemand() : 0;
  }

  private int nextVisit(int day, double bestGap) {
    int next = territory.firstVisitDayFrom(market.machine(), day + 1);
    while (true) {
      int later = territory.firstVisitDayFrom(market.machine(), next + 1);
      double halfway =
          (gapBetween(day, next).demandDays() + gapBetween(day, later).demandDays()) / 2;
      if (halfway > bestGap || later - day > territory.settings().maxIntervalDays()) {
        return next;
      }
      next = later;
    }
  }

  private VisitGap gapBetween(int day, int next) {
    double midShift = territory.workingHours().middle();
    return VisitGap.between(
        territory.timelineOf(market.machine()),
        PlanTimeline.startOf(day) + midShift,
        PlanTimeline.startOf(next) + midShift);
  }

  private @Nullable Double unpricedGain(
      Priced<MachinePlan> held, @Nullable Double gain, int extraDays) {
    if (gain == null) {
      return null;
    }
    double days = held.plan().intervalDays();
    return gain
        + chargedPerDay(held.plan(), held.price(), days + extraDays)
        - chargedPerDay(held.plan(), held.price(), days);
  }

  /** The part of the curve's margin that is only the price, interpolated as that margin is. */
  private double chargedPerDay(MachinePlan plan, double price, double days) {
    RefillMarginCurve curve = requireNonNull(plan.curve());
    double[] soldOut =
        Arrays.stream(curve.demandDays())
            .map(
                gap ->
                    price == 0 || gap == 0
                        ? 0
                        : soldOutCustomers(plan, price, VisitGap.even(gap), 0))
            .toArray();
    return price * new RefillMarginCurve(0, curve.demandDays(), soldOut, 0, 0).margin(days) / days;
  }

  /** Margins hardly feel an error in a product's share of demand, but its sell-outs do. */
  private double soldOutWithUncertainTastes(MachinePlan plan, double price, VisitGap gap) {
    return market.machine().forecast() == null
        ? soldOutCustomers(plan, price, gap, 0)
        : (soldOutCustomers(plan, price, gap, 1) + soldOutCustomers(plan, price, gap, -1)) / 2;
  }

  /** With each product's demand so many standard errors above what it was filled for. */
  private double soldOutCustomers(MachinePlan plan, double price, VisitGap gap, int errors) {
    CostRates costs = territory.settings().costs();
    MachineMarket priced = market.withSoldOutPrice(price, plan.layout().keySet());
    int[] levels =
        new FixedLayoutEvaluator(new SalesForecast(priced, costs), market.byIndex(plan.layout()))
            .fillLevels(gap);
    MachineMarket actual = priced.withDemandTimes(product -> 1 + errors * tasteError(product));
    return new UncertainSalesForecast(new SalesForecast(actual, costs))
        .soldOutCustomers(levels, gap);
  }

  private double tasteError(int product) {
    MachineForecast forecast = market.machine().forecast();
    return forecast == null
        ? 0
        : Math.min(1, forecast.tasteErrors().getOrDefault(market.products().get(product), 0.0));
  }
}
