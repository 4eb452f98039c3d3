package org.vendplan.demand.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.demand.observation.SalesBySegment;
import org.vendplan.demand.observation.SalesPanel;

/**
 * Measures how noisy sales are, and how fast old sales lose their relevance. Each candidate
 * half-life forecasts the next four weeks from every earlier week, and the best one is taken.
 */
final class NoiseAndDriftEstimator {
  private static final double[] HALF_LIVES = {Double.POSITIVE_INFINITY, 56, 28, 14, 7};
  private static final int HORIZON_WEEKS = 4;

  /** The gain in χ² that a half-life must bring. Forecasts overlap, so a week counts four times. */
  private static final double MIN_GAIN = 2.0 * HORIZON_WEEKS;

  private final List<MachineDemandFit> fits;

  /** By machine, then half-life: the χ² of its forecasts. */
  private final List<double[]> losses = new ArrayList<>();

  private double chiSquare;
  private double degreesOfFreedom;

  NoiseAndDriftEstimator(List<MachineDemandFit> fits) {
    this.fits = fits;
    fits.forEach(fit -> losses.add(measure(fit)));
  }

  /** The variance of sales over their mean: 1 for Poisson sales, and 0 for steady ones. */
  double dispersion(double priorDays) {
    return degreesOfFreedom == 0 ? 1 : (chiSquare + priorDays) / (degreesOfFreedom + priorDays);
  }

  /** A machine leaves the network's half-life only on twice the evidence, since many are tried. */
  void applyBestHalfLives() {
    double[] network = new double[HALF_LIVES.length];
    losses.forEach(loss -> Arrays.setAll(network, h -> network[h] + loss[h]));
    double margin = MIN_GAIN * Math.max(1e-6, dispersion(0));
    int common = best(network, 0, margin);
    for (int m = 0; m < fits.size(); m++) {
      fits.get(m).applyHalfLife(HALF_LIVES[best(losses.get(m), common, 2 * margin)]);
    }
  }

  private static int best(double[] loss, int usual, double margin) {
    int best = usual;
    for (int h = 0; h < loss.length; h++) {
      best = loss[h] < loss[best] ? h : best;
    }
    return loss[best] + margin < loss[usual] ? best : usual;
  }

  /** Adds a machine to the measure of noise, and returns its loss for each half-life. */
  private double[] measure(MachineDemandFit fit) {
    SalesPanel panel = fit.panel;
    SalesBySegment cells = panel.cells;
    double[] loss = new double[HALF_LIVES.length];
    int[] age = IntStream.range(0, panel.segments()).map(panel::ageInDays).toArray();
    int cell = 0;
    for (int j = 0; j < fit.rate.length && age.length > 0; j++) {
      // Units and days on offer by age. A cell of several days counts on the last of them.
      int[] countedAge = age.clone();
      double[] units = new double[age[0] + 1];
      double[] days = new double[units.length];
      for (; cell < cells.size && cells.product[cell] == j; cell++) {
        Arrays.fill(countedAge, cells.from[cell], cells.to[cell], age[cells.to[cell] - 1]);
        units[age[cells.to[cell] - 1]] += Math.max(0, cells.units[cell]);
      }
      for (int segment = 0; segment < age.length; segment++) {
        if (panel.isObserved(j, segment)) {
          float inStock = panel.wasSoldOut(j) ? 1 - panel.soldOutChance[j][segment] : 1;
          days[countedAge[segment]] += fit.demandDays[segment] * inStock;
        }
      }
      addNoise(units, days);
      addForecastLosses(weekly(units), weekly(days), loss);
    }
    return loss;
  }

  /** Differences between neighbouring days show the noise, and hardly any trend. */
  private void addNoise(double[] units, double[] days) {
    int last = -1;
    for (int age = 0; age < days.length; age++) {
      if (days[age] > 0.1) {
        if (last >= 0 && units[age] + units[last] > 0) {
          double gap = units[age] * days[last] - units[last] * days[age];
          chiSquare += gap * gap / (days[age] * days[last] * (units[age] + units[last]));
          degreesOfFreedom++;
        }
        last = age;
      }
    }
  }

  private static double[] weekly(double[] byAge) {
    double[] weeks = new double[(byAge.length + 6) / 7];
    for (int age = 0; age < byAge.length; age++) {
      weeks[age / 7] += byAge[age];
    }
    return weeks;
  }

  private static void addForecastLosses(double[] units, double[] days, double[] loss) {
    double mean = Arrays.stream(units).sum() / Math.max(1, Arrays.stream(days).sum());
    for (int h = 0; h < loss.length; h++) {
      double decay = Math.pow(0.5, 7 / HALF_LIVES[h]);
      double pastUnits = 0;
      double pastDays = 0;
      for (int week = units.length - 1; week > 0; week--) {
        pastUnits = pastUnits * decay + units[week];
        pastDays = pastDays * decay + days[week];
        double error = 0;
        double daysAhead = 0;
        int horizon = Math.max(0, week - HORIZON_WEEKS);
        for (int next = horizon; next < week && days[week] > 0.1; next++) {
          error += units[next] - pastUnits / pastDays * days[next];
          daysAhead += days[next];
        }
        loss[h] += error * error / (1 + mean * daysAhead);
      }
    }
  }
}
