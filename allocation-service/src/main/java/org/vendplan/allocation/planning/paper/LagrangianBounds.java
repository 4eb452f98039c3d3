package org.vendplan.allocation.planning.paper;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.vendplan.allocation.planning.paper.RefillCycleModel.CycleScore;

/**
 * Bounds what the undecided products can add to a layout, by dynamic programming over the
 * compartments left. Each of several prices on lost revenue gives a Lagrangian bound on the margin.
 * A rank is a position in {@link #order}; the products before it are decided.
 */
final class LagrangianBounds {
  private static final double[] LOSS_PRICES = {0, 0.3, 1, 4};

  final RefillCycleModel cycle;

  /** The order in which products are decided: the highest revenue first. */
  final int[] order;

  /** The most margin less priced loss: by price, rank, and compartments left from that rank on. */
  private final double[][][] bestPricedMargin = new double[LOSS_PRICES.length][][];

  /** The least lost revenue, negated: by rank and compartments left. */
  private final double[][] bestNegatedLoss;

  LagrangianBounds(RefillCycleModel cycle) {
    this.cycle = cycle;
    order = cycle.productsByDescending(i -> cycle.demand[i] * cycle.market.price()[i]);
    var alone = new CycleScore[order.length][cycle.totalCompartments() - cycle.size() + 1];
    for (int rank = 0; rank < order.length; rank++) {
      int product = order[rank];
      Arrays.setAll(alone[rank], k -> cycle.scoreAlone(product, k + 1));
    }
    for (int p = 0; p < LOSS_PRICES.length; p++) {
      double price = LOSS_PRICES[p];
      bestPricedMargin[p] = maximise(alone, score -> score.margin() - price * score.lostRevenue());
    }
    bestNegatedLoss = maximise(alone, score -> -score.lostRevenue());
  }

  /** No layout within the allowance earns more; negative infinity if none is within it. */
  double maxMargin() {
    return maxMargin(new CycleScore(0, 0), 0, cycle.totalCompartments());
  }

  /** The same for the layouts that complete a partly decided one. */
  double maxMargin(CycleScore decided, int rank, int compartmentsLeft) {
    if (minLostRevenue(decided, rank, compartmentsLeft) > cycle.allowance) {
      return Double.NEGATIVE_INFINITY;
    }
    double slack = cycle.allowance - decided.lostRevenue();
    double bound = Double.POSITIVE_INFINITY;
    for (int p = 0; p < LOSS_PRICES.length; p++) {
      bound = Math.min(bound, bestPricedMargin[p][rank][compartmentsLeft] + LOSS_PRICES[p] * slack);
    }
    return decided.margin() + bound;
  }

  double minLostRevenue(CycleScore decided, int rank, int compartmentsLeft) {
    return decided.lostRevenue() - bestNegatedLoss[rank][compartmentsLeft];
  }

  private double[][] maximise(CycleScore[][] alone, ToDoubleFunction<CycleScore> objective) {
    int total = cycle.totalCompartments();
    double[][] best = new double[order.length + 1][total + 1];
    Arrays.stream(best).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    best[order.length][0] = 0;
    for (int rank = order.length - 1; rank >= 0; rank--) {
      for (int k = 1; k <= alone[rank].length; k++) {
        double value = objective.applyAsDouble(alone[rank][k - 1]);
        for (int left = k; left <= total; left++) {
          best[rank][left] = Math.max(best[rank][left], value + best[rank + 1][left - k]);
        }
      }
    }
    return best;
  }
}
