package org.vendplan.allocation.planning.profit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.planning.forecast.SalesForecast;
import org.vendplan.allocation.planning.forecast.VisitGap;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineForecast;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.plan.MachinePlan;
import org.vendplan.domain.plan.ProductAllocation;
import org.vendplan.domain.plan.ProfitOutlook;
import org.vendplan.domain.plan.RefillMarginCurve;

/**
 * The policy profit where weeks differ, through a forecast or weekday hours. A machine gets a
 * layout and a margin curve but no calendar, and each morning chooses the visits from those.
 */
public final class RollingHorizonPolicy {
  /** A first guess at the days between visits, from which the cost of a visit is refined. */
  private static final double USUAL_INTERVAL = 7;

  private RollingHorizonPolicy() {}

  /** Keeps a pinned layout, improves today's, or else chooses one freely. */
  public static MachinePlan plan(DepotTerritory territory, MachineMarket market) {
    var visitCosts = new VisitCostEstimator(territory, market.machine());
    Optional<Map<String, Integer>> today = territory.startingLayout(market.machine());
    int[] layout =
        market
            .pinnedLayout()
            .or(() -> today.map(market::byIndex))
            .orElseGet(() -> freeLayout(territory, market, visitCosts));
    double roughCost = visitCosts.costAt(USUAL_INTERVAL);
    double visitCost =
        visitCosts.costAt(curveOf(territory, market, layout, roughCost).bestGap(roughCost));
    if (market.pinnedLayout().isEmpty() && today.isPresent()) {
      layout = market.byIndex(improvedLayout(territory, market, today.get(), visitCost));
    }
    return planFor(territory, market, layout, visitCost);
  }

  /** The layout to change to, for the season in which the change must pay back. */
  public static Map<String, Integer> improvedLayout(
      DepotTerritory territory,
      MachineMarket market,
      Map<String, Integer> installed,
      double visitCost) {
    return CautiousLayoutSearch.improve(
        territory, overPayback(territory, market), installed, visitCost);
  }

  /** What a layout earns a day at its best gap, in that same season. */
  public static double dailyProfit(
      DepotTerritory territory,
      MachineMarket market,
      Map<String, Integer> layout,
      double visitCost) {
    return curveOf(territory, overPayback(territory, market), market.byIndex(layout), visitCost)
        .bestDailyProfit(visitCost);
  }

  private static MachinePlan planFor(
      DepotTerritory territory, MachineMarket market, int[] layout, double visitCost) {
    var forecast = new SalesForecast(market, territory.settings().costs());
    var evaluator = new FixedLayoutEvaluator(forecast, layout);
    int maxDays = territory.settings().maxIntervalDays();
    RefillMarginCurve curve = evaluator.curve(maxDays, visitCost);
    double interval = Math.max(1, curve.bestGap(visitCost));
    int[] levels = evaluator.fillLevels(VisitGap.even(interval));
    List<ProductAllocation> allocations =
        market
            .indices()
            .filter(i -> layout[i] > 0)
            .mapToObj(i -> new ProductAllocation(market.products().get(i), layout[i], levels[i]))
            .toList();

    forecast.margin(levels, VisitGap.even(interval));
    double sold = market.indices().mapToDouble(forecast::sold).sum();
    double fillRate = Math.min(1, sold / interval / curve.customersPerDay());
    double asPlanned = curve.dailyProfit(interval, visitCost);
    double profit = asPlanned - territory.settings().costs().fixedPerDay(market.machine());
    Double shorterGain =
        interval < 2 ? null : curve.dailyProfit(interval - 1, visitCost) - asPlanned;
    Double longerGain =
        interval + 1 > maxDays ? null : curve.dailyProfit(interval + 1, visitCost) - asPlanned;
    var outlook =
        new ProfitOutlook(profit, fillRate, visitCost, shorterGain, longerGain, profit < 0);
    int firstDay = territory.firstVisitDayFrom(market.machine(), 1 + (int) interval);
    return new MachinePlan(
        market.machine().name(),
        allocations,
        interval,
        firstDay,
        false,
        null,
        outlook,
        curve,
        null);
  }

  static RefillMarginCurve curveOf(
      DepotTerritory territory, MachineMarket market, int[] layout, double visitCost) {
    var forecast = new SalesForecast(market, territory.settings().costs());
    return new FixedLayoutEvaluator(forecast, layout)
        .curve(territory.settings().maxIntervalDays(), visitCost);
  }

  private static int[] freeLayout(
      DepotTerritory territory, MachineMarket market, VisitCostEstimator visitCosts) {
    var evaluator = new VisitGapEvaluator(territory, market);
    int roughInterval = evaluator.bestInterval(visitCosts.costAt(USUAL_INTERVAL));
    int interval = evaluator.bestInterval(visitCosts.costAt(roughInterval));
    return MultiGapLayout.best(evaluator, List.of(VisitGap.even(interval))).compartments();
  }

  /** The market in the middle of the days within which a change must pay back. */
  static MachineMarket overPayback(DepotTerritory territory, MachineMarket market) {
    MachineForecast forecast = market.machine().forecast();
    if (forecast == null) {
      return market;
    }
    int today = Math.max(1, territory.timeline().dayOf(forecast.asOf()));
    int middle = today + territory.settings().operationSettings().paybackDays() / 2;
    double season = forecast.season().factorOn(territory.timeline().date(middle));
    return territory.inSeason(market, middle).withDemandTimes(product -> season);
  }
}
