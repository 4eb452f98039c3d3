package org.vendplan.demand.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;

/**
 * Measures how noisy sales are, and how fast the past goes stale. Each half-life forecasts the next
 * four weeks from every earlier week, and the best one is taken.
 */
final class NoiseAndDriftEstimator {
  private static final double[] HALF_LIVES = {Double.POSITIVE_INFINITY, 56, 28, 14, 7};
  private static final int HORIZON_WEEKS = 4;

  /** The gain in χ² that fading must bring. Forecasts overlap, so each week counts four times. */
  private static final double WORTHWHILE = 2.0 * HORIZON_WEEKS;

  private final List<double[]> losses = new ArrayList<>();
  private final List<MachineDemandFit> fits;
  private double misfit;
  private double freedom;

  NoiseAndDriftEstimator(List<MachineDemandFit> fits) {
    this.fits = fits;
    fits.forEach(this::study);
  }

  /** The variance of sales over their mean: 1 for Poisson sales, and 0 for steady ones. */
  double dispersion(double priorFreedom) {
    return freedom == 0 ? 1 : (misfit + priorFreedom) / (freedom + priorFreedom);
  }

  /** A machine leaves the network's half-life only on twice the evidence, since many are tried. */
  void fade() {
    double[] network = new double[HALF_LIVES.length];
    losses.forEach(loss -> Arrays.setAll(network, h -> network[h] + loss[h]));
    double margin = WORTHWHILE * Math.max(1e-6, dispersion(0));
    int common = best(network, 0, margin);
    for (int m = 0; m < fits.size(); m++) {
      fits.get(m).fade(HALF_LIVES[best(losses.get(m), common, 2 * margin)]);
    }
  }

  private static int best(double[] loss, int usual, double margin) {
    int best = usual;
    for (int h = 0; h < loss.length; h++) {
      best = loss[h] < loss[best] ? h : best;
    }
    return loss[best] + margin < loss[usual] ? best : usual;
  }

  private void study(MachineDemandFit fit) {
    SalesPanel panel = fit.panel;
    double[] loss = new double[HALF_LIVES.length];
    losses.add(loss);
    if (panel.segments() == 0) {
      return;
    }
    int[] age = new int[panel.segments()];
    Arrays.setAll(
        age, g -> EpochMinutes.day(panel.cuts[age.length - 1]) - EpochMinutes.day(panel.cuts[g]));
    SalesBySegment cells = panel.cells;
    int c = 0;
    for (int j = 0; j < panel.size(); j++) {
      // A cell of several days counts on the last of them.
      int[] countsOn = age.clone();
      double[] units = new double[age[0] + 1];
      double[] days = new double[units.length];
      for (; c < cells.size && cells.product[c] == j; c++) {
        Arrays.fill(countsOn, cells.from[c], cells.to[c], age[cells.to[c] - 1]);
        units[age[cells.to[c] - 1]] += Math.max(0, cells.units[c]);
      }
      for (int g = 0; g < age.length; g++) {
        if (panel.isWatched(j, g)) {
          days[countsOn[g]] += fit.length[g] * (panel.out[j].length == 0 ? 1 : 1 - panel.out[j][g]);
        }
      }
      compareNeighbours(units, days);
      forecast(weekly(units), weekly(days), loss);
    }
  }

  /** Differences between neighbouring days show the noise, and hardly any trend. */
  private void compareNeighbours(double[] units, double[] days) {
    int former = -1;
    for (int d = 0; d < days.length; d++) {
      if (days[d] > 0.1) {
        if (former >= 0 && units[d] + units[former] > 0) {
          double gap = units[d] * days[former] - units[former] * days[d];
          misfit += gap * gap / (days[d] * days[former] * (units[d] + units[former]));
          freedom++;
        }
        former = d;
      }
    }
  }

  private static double[] weekly(double[] byAge) {
    double[] weeks = new double[(byAge.length + 6) / 7];
    for (int d = 0; d < byAge.length; d++) {
      weeks[d / 7] += byAge[d];
    }
    return weeks;
  }

  private static void forecast(double[] units, double[] days, double[] loss) {
    double mean = Arrays.stream(units).sum() / Math.max(1, Arrays.stream(days).sum());
    for (int h = 0; h < loss.length; h++) {
      double kept = Math.pow(0.5, 7 / HALF_LIVES[h]);
      double pastUnits = 0;
      double pastDays = 0;
      for (int week = units.length - 1; week > 0; week--) {
        pastUnits = pastUnits * kept + units[week];
        pastDays = pastDays * kept + days[week];
        double error = 0;
        double ahead = 0;
        for (int next = Math.max(0, week - HORIZON_WEEKS);
            next < week && days[week] > 0.1;
            next++) {
          error += units[next] - pastUnits / pastDays * days[next];
          ahead += days[next];
        }
        loss[h] += error * error / (1 + mean * ahead);
      }
    }
  }
}
