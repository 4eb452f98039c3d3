package org.vendplan.demand.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;

/**
 * The E-step, for one machine at a time. While j is on offer it sells at the rate λ_j + Σ_i
 * a_ij·λ_i·P(i is out), and its sales are shared among those terms. The sums over i are only
 * touched where a chance of being out changes.
 */
final class ExpectationStep {
  private int size;

  /** By segment, then product: the units to expect. */
  private double[] expected = {};

  /** Likewise: units sold, or demanded where the stock ended, over those expected. */
  private double[] ratio = {};

  /**
   * By missed product and substitute: the weighted days of overlap, and the same times the ratio.
   */
  double[][] overlap = {};

  double[][] overlapTaken = {};

  /** Takes a row of switching for each product that was ever out, and else empty rows. */
  void run(MachineDemandFit fit, double[][] switching) {
    SalesPanel panel = fit.panel;
    size = panel.size();
    if (expected.length < panel.watched.length) {
      expected = new double[panel.watched.length];
      ratio = new double[expected.length];
    }
    Arrays.fill(ratio, 0, panel.watched.length, 0);
    int[] missed =
        IntStream.range(0, switching.length).filter(i -> switching[i].length > 0).toArray();
    expect(fit, switching, missed);
    compare(panel);
    share(fit, missed);
    for (int j = 0; j < size; j++) {
      fit.chosen[j] = Math.max(0, fit.chosen[j] * fit.rate[j]);
    }
  }

  /** After a run: sets when each stock that ended at an unknown time is likely to have done so. */
  void placeStockouts(SalesPanel panel) {
    SalesBySegment cells = panel.cells;
    for (int c = cells.ranOut.nextSetBit(0); c >= 0; c = cells.ranOut.nextSetBit(c + 1)) {
      int j = cells.product[c];
      int stock = Math.round(cells.units[c]);
      double chance = PoissonTail.atLeast(stock, mean(cells, c));
      double mean = 0;
      double missed = 0;
      for (int g = cells.from[c]; g < cells.to[c]; g++) {
        double units = expected[g * size + j];
        if (units > 0) {
          mean += units;
          double more = PoissonTail.excess(stock, mean) - missed;
          missed += more;
          double share = chance > 0 ? more / chance / units : 0;
          panel.out[j][g] = share > 1e-3 ? (float) Math.min(1, share) : 0;
        }
      }
    }
  }

  /** After a run: the units to expect in a segment. */
  double expectedIn(int segment) {
    double sum = 0;
    for (int at = segment * size; at < (segment + 1) * size; at++) {
      sum += expected[at];
    }
    return sum;
  }

  /** After a run: the units that fall to a segment. */
  double seenIn(int segment) {
    double sum = 0;
    for (int at = segment * size; at < (segment + 1) * size; at++) {
      sum += expected[at] * ratio[at];
    }
    return sum;
  }

  private void expect(MachineDemandFit fit, double[][] switching, int[] missed) {
    byte[] watched = fit.panel.watched;
    double[] inflow = new double[size];
    for (int g = 0; g < fit.length.length; g++) {
      for (int i : missed) {
        double rise = rise(fit.panel.out[i], g);
        if (rise != 0) {
          add(inflow, rise * fit.rate[i], switching[i]);
        }
      }
      for (int j = 0, at = g * size; j < size; j++, at++) {
        expected[at] = watched[at] * fit.length[g] * (fit.rate[j] + inflow[j]);
      }
    }
  }

  private void compare(SalesPanel panel) {
    SalesBySegment cells = panel.cells;
    for (int c = 0; c < cells.size; c++) {
      double mean = mean(cells, c);
      double units =
          cells.ranOut.get(c)
              ? PoissonTail.meanIfAtLeast(Math.round(cells.units[c]), mean)
              : cells.units[c];
      for (int g = cells.from[c]; g < cells.to[c]; g++) {
        int at = g * size + cells.product[c];
        ratio[at] += panel.watched[at] * units / mean;
      }
    }
  }

  /** Goes backwards, so that each change finds the sums of all the time that follows it. */
  private void share(MachineDemandFit fit, int[] missed) {
    byte[] watched = fit.panel.watched;
    Arrays.fill(fit.chosen, 0);
    Arrays.fill(fit.days, 0);
    overlap = new double[size][missed.length == 0 ? 0 : size];
    overlapTaken = new double[size][missed.length == 0 ? 0 : size];
    for (int g = fit.length.length - 1; g >= 0; g--) {
      double days = fit.weight[g] * fit.length[g];
      for (int j = 0, at = g * size; j < size; j++, at++) {
        fit.chosen[j] += days * ratio[at];
        fit.days[j] += days * watched[at];
      }
      for (int i : missed) {
        double rise = rise(fit.panel.out[i], g);
        if (rise != 0) {
          add(overlap[i], rise, fit.days);
          add(overlapTaken[i], rise, fit.chosen);
        }
      }
    }
  }

  private double mean(SalesBySegment cells, int c) {
    double mean = 0;
    for (int g = cells.from[c]; g < cells.to[c]; g++) {
      mean += expected[g * size + cells.product[c]];
    }
    return mean;
  }

  private static double rise(float[] out, int g) {
    return (double) out[g] - (g == 0 ? 0 : out[g - 1]);
  }

  private static void add(double[] sums, double factor, double[] terms) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += factor * terms[j];
    }
  }
}
