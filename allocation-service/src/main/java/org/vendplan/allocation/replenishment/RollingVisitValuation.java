package org.vendplan.allocation.replenishment;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vendplan.allocation.planning.forecast.SafetyStockPacking;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.UncertainSalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.allocation.planning.profit.FixedLayoutEvaluator;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.RefillMarginCurve;
import org.vendplan.domain.route.RefillOrder;

/**
 * Values today's visit to a machine whose calendar is interrupted, or that has none: what is earned
 * after a refill today, less the most that is earned by waiting for a later date and paying for the
 * visit then. Routing sends out the vans that these values pay for.
 */
final class RollingVisitValuation {
  /** A visit worth less than this share of its usual cost does not even pay for a detour. */
  private static final double LEAST_WORTH = 0.15;

  private final DepotTerritory territory;
  private final MachinePlan plan;
  private final RefillMarginCurve curve;
  private final StockBelief belief;
  private final int day;
  private final MachineMarket market;
  private final PlanTimeline timeline;
  private final double visitCost;

  /** The curve's demand days in one of the timeline's, which differ as demand has moved. */
  private final double scale;

  private final VisitHorizon horizon;

  RollingVisitValuation(DepotTerritory territory, MachinePlan plan, StockBelief belief, int day) {
    this.territory = territory;
    this.plan = plan;
    this.belief = belief;
    this.day = day;

    visitCost = requireNonNull(plan.outlook()).visitCost();
    market = plan.appliedTo(territory.inSeason(territory.market(plan.machine()), day));
    curve = requireNonNullElseGet(plan.curve(), this::curveOfLayout);
    timeline = territory.timelineOf(market.machine());
    scale = DoubleStream.of(market.demand()).sum() / curve.customersPerDay();
    horizon = new VisitHorizon(territory, market.machine(), curve, scale, visitCost, day);
  }

  Optional<RefillOrder> refill(boolean forced) {
    int[] stock = market.byIndex(belief.stock().get());
    boolean mandatory =
        forced || sellingDaysUntil(horizon.day(1)) > territory.settings().maxIntervalDays();
    double worth = Math.max(0, worth(stock));
    if (!mandatory && worth < LEAST_WORTH * visitCost) {
      return Optional.empty();
    }
    var forecast = new SalesForecast(market, territory.settings().costs());
    VisitGap nextGap =
        VisitGap.between(timeline, horizon.arrival(0), horizon.arrival(horizon.nextAfterToday()));
    int[] levels =
        new FixedLayoutEvaluator(forecast, market.byIndex(plan.layout())).fillLevels(nextGap);
    TimeWindow shift = territory.workingHours();
    double start = PlanTimeline.startOf(day);
    double arrivalError = timeline.demandDays(start + shift.from(), start + shift.to()) / 2;
    var packing = new SafetyStockPacking(territory, forecast);
    var picks =
        packing.pickList(levels, stock, belief.seenMinute(), day, horizon.arrival(0), arrivalError);
    return Optional.of(new RefillOrder(plan.machine(), picks, worth, !mandatory));
  }

  /** A plan with a calendar holds no curve, since it needs one only around a closure. */
  private RefillMarginCurve curveOfLayout() {
    var forecast = new SalesForecast(market, territory.settings().costs());
    return new FixedLayoutEvaluator(forecast, market.byIndex(plan.layout()))
        .curve(territory.settings().maxIntervalDays(), visitCost);
  }

  private double worth(int[] stock) {
    // No unit is younger than the last visit.
    double age =
        (belief.seenMinute() - PlanTimeline.startOf(belief.lastVisit()))
            / DailyHours.MINUTES_PER_DAY;
    var forecast =
        new UncertainSalesForecast(
            new SalesForecast(market.agedBy(Math.max(0, age)), territory.settings().costs()));
    var cashBox = new CashBoxForecast(territory, plan, belief);
    double byWaiting = Double.NEGATIVE_INFINITY;
    for (int visit = 1; visit < horizon.visits(); visit++) {
      double profit = profitWithNextRefillAt(visit, stock, forecast) - visitCost;
      boolean tooLate =
          sellingDaysUntil(horizon.day(visit)) > territory.settings().maxIntervalDays()
              || cashBox.isFullBy(horizon.day(visit));
      if (visit > 1 && (tooLate || profit < byWaiting - visitCost)) {
        break;
      }
      byWaiting = Math.max(byWaiting, profit);
    }
    return profitWithNextRefillAt(0, stock, forecast) - byWaiting;
  }

  /** Like the horizon's profits, this is less what ideal gaps earn from the same customers. */
  private double profitWithNextRefillAt(int visit, int[] stock, UncertainSalesForecast forecast) {
    VisitGap wait = VisitGap.between(timeline, belief.seenMinute(), horizon.arrival(visit));
    double idealBeforeWaste = curve.bestDailyProfit(visitCost) + curve.wastePerDay();
    return forecast.marginBeforeWaste(stock, wait)
        - idealBeforeWaste * scale * wait.demandDays()
        + horizon.futureProfit(visit);
  }

  /** Since the last visit. Days when the machine is shut do not count towards the longest gap. */
  private long sellingDaysUntil(int later) {
    AccessCalendar access = territory.network().accessCalendar();
    return IntStream.range(belief.lastVisit(), later)
        .filter(each -> access.sellsOn(plan.machine(), timeline.date(each)))
        .count();
  }
}
