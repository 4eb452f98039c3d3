package org.vendplan.allocation.planning.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds what the undecided products can add to a layout, by dynamic programming over the
 * compartments left. Each of several prices on lost revenue gives a Lagrangian bound on the margin.
 */
final class LagrangianBounds {
  private static final double[] LOSS_PRICES = {0, 0.3, 1, 4};

  /** The order in which products are decided: those that sell most come first. */
  final int[] order;

  private final RefillCycleModel cycle;

  /** By price, place in the order, and compartments for the products from that place on. */
  private final double[][][] gain = new double[LOSS_PRICES.length][][];

  private final double[][] lossAvoided;

  LagrangianBounds(RefillCycleModel cycle) {
    this.cycle = cycle;
    order =
        IntStream.range(0, cycle.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -cycle.demand[i] * cycle.market.price()[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    int most = cycle.market.machine().compartments() - cycle.size() + 1;
    RefillCycleModel.CycleScore[][] alone = new RefillCycleModel.CycleScore[order.length][most];
    for (int place = 0; place < order.length; place++) {
      int product = order[place];
      Arrays.setAll(alone[place], k -> cycle.alone(product, k + 1));
    }
    for (int p = 0; p < LOSS_PRICES.length; p++) {
      double price = LOSS_PRICES[p];
      gain[p] = best(alone, score -> score.margin() - price * score.lost());
    }
    lossAvoided = best(alone, score -> -score.lost());
  }

  /** No layout that goes on from here within the allowance earns more. */
  double margin(RefillCycleModel.CycleScore decided, int place, int compartmentsLeft) {
    if (lost(decided, place, compartmentsLeft) > cycle.allowance) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = Double.POSITIVE_INFINITY;
    for (int p = 0; p < LOSS_PRICES.length; p++) {
      bound =
          Math.min(
              bound,
              gain[p][place][compartmentsLeft]
                  + LOSS_PRICES[p] * (cycle.allowance - decided.lost()));
    }
    return decided.margin() + bound;
  }

  /** No layout that goes on from here loses less revenue. */
  double lost(RefillCycleModel.CycleScore decided, int place, int compartmentsLeft) {
    return decided.lost() - lossAvoided[place][compartmentsLeft];
  }

  double margin() {
    return margin(new RefillCycleModel.CycleScore(0, 0), 0, cycle.market.machine().compartments());
  }

  RefillCycleModel cycle() {
    return cycle;
  }

  private double[][] best(
      RefillCycleModel.CycleScore[][] alone, ToDoubleFunction<RefillCycleModel.CycleScore> value) {
    int total = cycle.market.machine().compartments();
    double[][] table = new double[order.length + 1][total + 1];
    Arrays.stream(table).forEach(row -> Arrays.fill(row, Double.NEGATIVE_INFINITY));
    table[order.length][0] = 0;
    for (int place = order.length - 1; place >= 0; place--) {
      for (int k = 1; k <= alone[place].length; k++) {
        double own = value.applyAsDouble(alone[place][k - 1]);
        for (int left = k; left <= total; left++) {
          table[place][left] = Math.max(table[place][left], own + table[place + 1][left - k]);
        }
      }
    }
    return table;
  }
}
