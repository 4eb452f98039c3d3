package org.vendplan.allocation.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.PickLine;

/** Packs for the demand up to the van's arrival, plus the safety stock that is worth its room. */
public final class SafetyStockPacking {
  /**
   * The standard deviations of sales that spare units cover. A tote's are not pooled, and must be
   * counted back.
   */
  private static final double SPARE_DEVIATIONS = 4;

  private static final double SPARE_DEVIATIONS_IN_A_TOTE = 2.5;

  private final PlanTimeline timeline;
  private final SalesForecast forecast;
  private final MachineMarket market;

  /** What one unit's room costs, in the cheapest van. */
  private final double roomCost;

  /**
   * A trip's stops share their safety stock, so each needs only 1 ÷ √stops of its own. A tote needs
   * all.
   */
  private final double poolingFactor;

  private final boolean totes;

  /**
   * The forecast's error in the last gap, as a share of its demand. It evens out over a pooled
   * trip.
   */
  private double demandError;

  public SafetyStockPacking(DepotTerritory territory, SalesForecast forecast) {
    this.forecast = forecast;
    market = forecast.market();
    timeline = territory.timelineOf(market.machine());
    var vans = territory.vehicles().stream();
    roomCost = vans.mapToDouble(van -> van.costPerDay() / van.capacity()).min().orElse(0);
    double capacity = territory.largestVanCapacity();
    Machine machine = market.machine();
    double stops = capacity / machine.compartments() / machine.compartmentCapacity();
    totes = territory.settings().packsTotes();
    poolingFactor = totes ? 1 : 1 / Math.sqrt(Math.max(1, stops));
  }

  /** The units for a machine that was filled to these levels a gap ago, and is to be again. */
  public int load(int[] levels, VisitGap gap) {
    forecastUntilArrival(levels, gap);
    return market.indices().map(j -> unitsToPack(j, levels[j])).sum();
  }

  /**
   * A line for each product that has a fill level. Minutes count from the beginning of day 1.
   *
   * @param stock what the machine held at the minute {@code seen}
   * @param arrivalError the days of demand by which the van may be early or late
   */
  public List<PickLine> pickList(
      int[] levels, int[] stock, double seen, int day, double arrival, double arrivalError) {
    forecast.margin(stock, VisitGap.between(timeline, seen, PlanTimeline.startOf(day)));
    double[] morningStock = market.indices().mapToDouble(forecast::unitsLeft).toArray();
    forecastUntilArrival(stock, VisitGap.between(timeline, seen, arrival));
    var lines = new ArrayList<PickLine>();
    for (int j = 0; j < levels.length; j++) {
      if (levels[j] > 0) {
        int packed = unitsToPack(j, levels[j]);
        int spare = Math.max(0, mostNeeded(j, levels[j], arrivalError) - packed);
        double roundedStock = Math.rint(morningStock[j] * 100) / 100;
        lines.add(new PickLine(market.products().get(j), roundedStock, packed, spare, levels[j]));
      }
    }
    return lines;
  }

  private void forecastUntilArrival(int[] stock, VisitGap gap) {
    forecast.margin(stock, gap);
    demandError = totes ? new UncertainSalesForecast(forecast).spread(gap) : 0;
  }

  private int unitsToPack(int product, int level) {
    double safetyStock = safetyFactor(product) * salesDeviation(product, 0);
    double need = level - forecast.unitsLeft(product) + safetyStock;
    return (int) Math.max(0, Math.min(level, Math.ceil(need - 0.25)));
  }

  private int mostNeeded(int product, int level, double arrivalError) {
    // Nobody reports a unit's age, so all of a product with a short life may have expired.
    boolean mayExpire = market.shelfLife()[product] * market.demand()[product] < 2 * level;
    double deviations = totes ? SPARE_DEVIATIONS_IN_A_TOTE : SPARE_DEVIATIONS;
    double need =
        level - forecast.unitsLeft(product) + deviations * salesDeviation(product, arrivalError);
    return mayExpire ? level : (int) Math.min(level, Math.ceil(need + 1));
  }

  /** The standard deviation of the units sold by the time that the van arrives. */
  private double salesDeviation(int product, double arrivalError) {
    double variance = Math.max(0, forecast.demand(product) * (1 - forecast.soldOutChance(product)));
    double timingError = arrivalError * market.demand()[product];
    double forecastError = demandError * variance;
    return Math.sqrt(variance + timingError * timingError + forecastError * forecastError);
  }

  /**
   * The newsvendor's safety stock, in standard deviations: a unit too many takes room, and a unit
   * too few loses its margin about half the time. The logistic curve stands in for the normal one.
   */
  private double safetyFactor(int product) {
    double shortageCost = (forecast.unitMargin(product) + market.pricePerSoldOut()) / 2;
    double odds = shortageCost / Math.max(roomCost, 1e-12) - 1;
    return shortageCost <= 2 * roomCost
        ? 0
        : poolingFactor * Math.min(3, StrictMath.log(odds) / 1.7);
  }
}
