package org.vendplan.allocation.planning.paper;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;

/** The paper's model of one machine from a refill to the next, for a fixed interval T. */
final class RefillCycleModel {
  final MachineMarket market;
  final int interval;

  /** The revenue that may be lost: η·Σ p·d. */
  final double allowance;

  /** T·d. */
  final double[] demand;

  /**
   * What a unit sold earns, with the half cycle of holding that it saves: p − c − γ·p + β·p·T/2.
   */
  final double[] worth;

  /** What a unit stocked costs if it stays all cycle: β·p·T. */
  final double[] holding;

  private final int[] dearestFirst;

  /** A layout's objective and lost revenue, or bounds on them. */
  record CycleScore(double margin, double lost) {}

  RefillCycleModel(MachineMarket market, CostRates costs, double stockoutAllowance, int interval) {
    this.market = market;
    this.interval = interval;
    int size = market.size();
    demand = new double[size];
    worth = new double[size];
    holding = new double[size];
    double revenue = 0;
    for (int i = 0; i < size; i++) {
      double price = market.price()[i];
      demand[i] = interval * market.demand()[i];
      holding[i] = costs.holdingRatePerDay() * price * interval;
      worth[i] = market.margin(i) - costs.operatingRate() * price + holding[i] / 2;
      revenue += price * market.demand()[i];
    }
    allowance = stockoutAllowance * revenue * (1 + 1e-9) + 1e-9;
    dearestFirst =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -market.price()[i]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  int size() {
    return demand.length;
  }

  double stock(int product, int compartments) {
    return (double) compartments * market.depth()[product];
  }

  /**
   * Scores a layout with the best flows, in which spare stock serves the dearest missing product
   * first. A product with no compartments is undecided: it adds nothing itself, and takes all who
   * turn to it, so no way of deciding it does better for the others.
   */
  CycleScore score(int[] compartments) {
    int[] missing = new int[size()];
    double[] shortage = new double[size()];
    int count = 0;
    double lost = 0;
    for (int i : dearestFirst) {
      if (compartments[i] > 0 && demand[i] > stock(i, compartments[i])) {
        missing[count] = i;
        shortage[count] = demand[i] - stock(i, compartments[i]);
        lost += market.price()[i] * shortage[count++];
      }
    }
    double margin = 0;
    for (int j = 0; j < size(); j++) {
      boolean decided = compartments[j] > 0;
      double stock = stock(j, compartments[j]);
      double sold = Math.min(stock, demand[j]);
      double spare = decided ? stock - sold : Double.POSITIVE_INFINITY;
      for (int k = 0; k < count && spare > 0; k++) {
        double flow = Math.min(spare, market.substitution()[missing[k]][j] * shortage[k]);
        spare -= flow;
        sold += flow;
        lost -= market.price()[missing[k]] * flow;
      }
      margin += (decided ? worth[j] : Math.max(0, worth[j])) * sold - holding[j] * stock;
    }
    return new CycleScore(margin, lost);
  }

  /** The best that one product can do with these compartments, whatever the others get. */
  CycleScore alone(int product, int compartments) {
    int[] layout = new int[size()];
    layout[product] = compartments;
    return score(layout);
  }
}
