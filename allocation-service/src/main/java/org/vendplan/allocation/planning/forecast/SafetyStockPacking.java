package org.vendplan.allocation.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.PickLine;

/** Packs for the demand up to the van's arrival, and a margin that pays for its room in the van. */
public final class SafetyStockPacking {
  private final DepotTerritory territory;
  private final SalesForecast forecast;
  private final MachineMarket market;

  /** What a unit's room in a van costs. */
  private final double room;

  /** A trip's stops share their margins, so each needs only this part of its own. */
  private final double pooling;

  public SafetyStockPacking(DepotTerritory territory, SalesForecast forecast) {
    this.territory = territory;
    this.forecast = forecast;
    market = forecast.market();
    room =
        territory.vehicles().stream()
            .mapToDouble(van -> van.costPerDay() / van.capacity())
            .min()
            .orElse(0);
    double stops =
        territory.largestVanCapacity()
            / (double) market.machine().compartments()
            / market.machine().compartmentCapacity();
    pooling = 1 / Math.sqrt(Math.max(1, stops));
  }

  /** The units for a machine that was filled to these levels a gap ago, and is to be again. */
  public int load(int[] levels, VisitGap gap) {
    forecast.margin(levels, gap);
    return IntStream.range(0, levels.length).map(j -> packed(j, levels[j])).sum();
  }

  /**
   * Picks for the products that have a fill level.
   *
   * @param known the stock at the minute {@code seen}
   * @param doubt the days of demand by which the arrival may be early or late
   */
  public List<PickLine> picks(
      int[] levels, int[] known, double seen, int day, double arrival, double doubt) {
    PlanTimeline timeline = territory.timeline();
    forecast.margin(known, VisitGap.between(timeline, seen, PlanTimeline.startOf(day)));
    double[] morning = IntStream.range(0, levels.length).mapToDouble(forecast::unitsLeft).toArray();
    forecast.margin(known, VisitGap.between(timeline, seen, arrival));
    List<PickLine> picks = new ArrayList<>();
    for (int j = 0; j < levels.length; j++) {
      if (levels[j] > 0) {
        int packed = packed(j, levels[j]);
        // Nobody reports a unit's age, so all of a product with a short life may have gone.
        boolean mayExpire = market.shelfLife()[j] * market.demand()[j] < 2 * levels[j];
        double most =
            mayExpire
                ? levels[j]
                : Math.min(
                    levels[j],
                    Math.ceil(levels[j] - forecast.unitsLeft(j) + 4 * deviation(j, doubt) + 1));
        picks.add(
            new PickLine(
                market.products().get(j),
                Math.rint(morning[j] * 100) / 100,
                packed,
                Math.max(0, (int) most - packed),
                levels[j]));
      }
    }
    return picks;
  }

  private int packed(int product, int level) {
    double need = level - forecast.unitsLeft(product) + safety(product) * deviation(product, 0);
    return (int) Math.max(0, Math.min(level, Math.ceil(need - 0.25)));
  }

  private double deviation(int product, double doubt) {
    double early = doubt * market.demand()[product];
    return Math.sqrt(
        Math.max(0, forecast.demand(product) * (1 - forecast.soldOutChance(product)))
            + early * early);
  }

  /**
   * The newsvendor's margin, in standard deviations: a unit too many takes room, and a unit too few
   * loses its margin about half the time. The logistic curve stands in for the normal one.
   */
  private double safety(int product) {
    double shortage = forecast.unitMargin(product) / 2;
    return shortage <= 2 * room
        ? 0
        : pooling * Math.min(3, StrictMath.log(shortage / Math.max(room, 1e-12) - 1) / 1.7);
  }
}
