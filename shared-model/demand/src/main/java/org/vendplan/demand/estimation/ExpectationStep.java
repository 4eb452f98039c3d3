package org.vendplan.demand.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vendplan.demand.observation.PoissonTail;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;

/**
 * The E-step, for one machine at a time. While product j is on offer it sells at the rate λ_j + Σ_i
 * a_ij·λ_i·P(i is out), and its sales are shared among those terms. For speed, the sums over i are
 * updated only at the segments where a P(i is out) changes.
 */
final class ExpectationStep {
  private int products;

  /** By segment, then product: the expected sales. */
  private double[] expected = {};

  /** Likewise: the units sold, or demanded where the stock ran out, over those expected. */
  private double[] ratio = {};

  /** By i and j: the weighted days on which i was out and j on offer. */
  double[][] overlap = {};

  /** The same days, each times j's ratio of actual to expected sales. */
  double[][] overlapTimesRatio = {};

  /** Takes a row of a_ij for each product i that was ever out, and empty rows for the others. */
  void run(MachineDemandFit fit, double[][] substitution) {
    int size = fit.panel.observed.length;
    products = fit.rate.length;
    if (expected.length < size) {
      expected = new double[size];
      ratio = new double[size];
    }
    Arrays.fill(ratio, 0, size, 0);
    int[] soldOut =
        IntStream.range(0, substitution.length).filter(i -> substitution[i].length > 0).toArray();
    computeExpected(fit, substitution, soldOut);
    computeRatios(fit.panel);
    shareSales(fit, soldOut);
  }

  /** After a run: for each stock that ran out at an unknown time, sets P(out) in its segments. */
  void placeStockouts(SalesPanel panel) {
    SalesBySegment cells = panel.cells;
    for (int cell : cells.ranOut.stream().toArray()) {
      int j = cells.product[cell];
      panel.placeStockout(cell, segment -> expected[segment * products + j]);
    }
  }

  /** After a run: all products' expected sales in a segment. */
  double expectedIn(int segment) {
    double sum = 0;
    for (int at = segment * products; at < (segment + 1) * products; at++) {
      sum += expected[at];
    }
    return sum;
  }

  /** After a run: the part of all products' actual sales that is attributed to a segment. */
  double soldIn(int segment) {
    double sum = 0;
    for (int at = segment * products; at < (segment + 1) * products; at++) {
      sum += expected[at] * ratio[at];
    }
    return sum;
  }

  private void computeExpected(MachineDemandFit fit, double[][] substitution, int[] soldOut) {
    byte[] observed = fit.panel.observed;
    double[] secondChoices = new double[products];
    for (int segment = 0; segment < fit.demandDays.length; segment++) {
      for (int i : soldOut) {
        addScaled(
            secondChoices,
            changeAt(fit.panel.soldOutChance[i], segment) * fit.rate[i],
            substitution[i]);
      }
      for (int j = 0, at = segment * products; j < products; j++, at++) {
        expected[at] = observed[at] * fit.demandDays[segment] * (fit.rate[j] + secondChoices[j]);
      }
    }
  }

  private void computeRatios(SalesPanel panel) {
    SalesBySegment cells = panel.cells;
    for (int cell = 0; cell < cells.size; cell++) {
      double mean = expectedInCell(cells, cell);
      float sold = cells.units[cell];
      double units =
          cells.ranOut.get(cell) ? PoissonTail.meanIfAtLeast(Math.round(sold), mean) : sold;
      for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
        int at = segment * products + cells.product[cell];
        ratio[at] += panel.observed[at] * units / mean;
      }
    }
  }

  /** Goes backwards in time, so that each change in P(out) meets the sums of all that follows. */
  private void shareSales(MachineDemandFit fit, int[] soldOut) {
    byte[] observed = fit.panel.observed;
    double[] daysTimesRatio = new double[products];
    Arrays.fill(fit.days, 0);
    overlap = new double[products][soldOut.length == 0 ? 0 : products];
    overlapTimesRatio = new double[products][soldOut.length == 0 ? 0 : products];
    for (int segment = fit.demandDays.length - 1; segment >= 0; segment--) {
      double days = fit.weight[segment] * fit.demandDays[segment];
      for (int j = 0, at = segment * products; j < products; j++, at++) {
        daysTimesRatio[j] += days * ratio[at];
        fit.days[j] += days * observed[at];
      }
      for (int i : soldOut) {
        double change = changeAt(fit.panel.soldOutChance[i], segment);
        addScaled(overlap[i], change, fit.days);
        addScaled(overlapTimesRatio[i], change, daysTimesRatio);
      }
    }
    Arrays.setAll(fit.firstChoices, j -> Math.max(0, daysTimesRatio[j] * fit.rate[j]));
  }

  private double expectedInCell(SalesBySegment cells, int cell) {
    double mean = 0;
    for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
      mean += expected[segment * products + cells.product[cell]];
    }
    return mean;
  }

  private static double changeAt(float[] chances, int segment) {
    return (double) chances[segment] - (segment == 0 ? 0 : chances[segment - 1]);
  }

  private static void addScaled(double[] sums, double factor, double[] terms) {
    if (factor != 0) {
      for (int j = 0; j < sums.length; j++) {
        sums[j] += factor * terms[j];
      }
    }
  }
}
