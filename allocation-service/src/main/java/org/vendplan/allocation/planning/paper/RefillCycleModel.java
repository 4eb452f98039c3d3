package org.vendplan.allocation.planning.paper;

import static java.util.Comparator.comparingDouble;

import java.util.function.IntToDoubleFunction;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.NetworkSettings;

/**
 * The paper's model of one machine from a refill to the next, for a fixed interval T. A layout is
 * the number of compartments K of each product.
 */
final class RefillCycleModel {
  final MachineMarket market;
  final int interval;

  /** The revenue that may be lost: η·Σ p·d. */
  final double allowance;

  /** Each product's customers in a cycle: T·d. */
  final double[] demand;

  /** What a sale earns, with the half cycle of holding that it saves: p − c − γ·p + β·p·T/2. */
  final double[] saleValue;

  /** What a unit stocked costs if it stays all cycle: β·p·T. */
  final double[] holdingCost;

  private final int[] dearestFirst;

  /** A layout's objective and lost revenue, or bounds on them. */
  record CycleScore(double margin, double lostRevenue) {}

  RefillCycleModel(MachineMarket market, NetworkSettings settings, int interval) {
    this.market = market;
    this.interval = interval;
    demand = new double[market.size()];
    saleValue = new double[market.size()];
    holdingCost = new double[market.size()];
    CostRates costs = settings.costs();
    double dailyRevenue = 0;
    for (int i = 0; i < market.size(); i++) {
      double price = market.price()[i];
      demand[i] = interval * market.demand()[i];
      holdingCost[i] = costs.holdingRatePerDay() * price * interval;
      saleValue[i] = market.margin(i) - costs.operatingRate() * price + holdingCost[i] / 2;
      dailyRevenue += price * market.demand()[i];
    }
    // The tolerance keeps rounding from refusing a layout that is exactly at the limit.
    allowance = settings.stockoutAllowance() * dailyRevenue * (1 + 1e-9) + 1e-9;
    dearestFirst = productsByDescending(i -> market.price()[i]);
  }

  int size() {
    return demand.length;
  }

  int totalCompartments() {
    return market.machine().compartments();
  }

  double stock(int product, int compartments) {
    return market.room().fullLevel(product, compartments);
  }

  int[] productsByDescending(IntToDoubleFunction value) {
    var sorted = market.indices().boxed().sorted(comparingDouble(i -> -value.applyAsDouble(i)));
    return sorted.mapToInt(Integer::intValue).toArray();
  }

  /**
   * Scores a layout with the best substitution flows, in closed form: spare stock serves the
   * dearest missing product first. A product with no compartments is undecided. It adds nothing
   * itself and serves all who turn to it, so the score bounds what the decided products can do.
   */
  CycleScore score(int[] layout) {
    int[] missing = new int[size()];
    double[] shortage = new double[size()];
    int missingCount = 0;
    double lostRevenue = 0;
    for (int i : dearestFirst) {
      if (layout[i] > 0 && demand[i] > stock(i, layout[i])) {
        missing[missingCount] = i;
        shortage[missingCount] = demand[i] - stock(i, layout[i]);
        lostRevenue += market.price()[i] * shortage[missingCount++];
      }
    }
    double margin = 0;
    for (int j = 0; j < size(); j++) {
      boolean decided = layout[j] > 0;
      double stock = stock(j, layout[j]);
      double sold = Math.min(stock, demand[j]);
      double spare = decided ? stock - sold : Double.POSITIVE_INFINITY;
      for (int k = 0; k < missingCount && spare > 0; k++) {
        double flow = Math.min(spare, market.substitution()[missing[k]][j] * shortage[k]);
        spare -= flow;
        sold += flow;
        lostRevenue -= market.price()[missing[k]] * flow;
      }
      double value = decided ? saleValue[j] : Math.max(0, saleValue[j]);
      margin += value * sold - holdingCost[j] * stock;
    }
    return new CycleScore(margin, lostRevenue);
  }

  /** The best that one product can do with these compartments, whatever the others get. */
  CycleScore scoreAlone(int product, int compartments) {
    int[] layout = new int[size()];
    layout[product] = compartments;
    return score(layout);
  }
}
