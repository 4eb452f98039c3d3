package org.vendplan.demand.forecast;

import org.vendplan.demand.observation.PoissonTail;
import org.vendplan.demand.observation.SalesBySegment;

/**
 * The E-step: a machine's sales beside those that its fit expects, summed in each way that a
 * parameter needs. Where a stock ran out at an unknown time, the sales that it would have had stand
 * in for those it had. A product's expected sales include what it gains from the missing ones.
 */
final class SalesAttribution {
  /** By segment: the units sold, and those expected if its weekday and period had a factor of 1. */
  final double[] sold;

  final double[] usual;

  /** By product, then week. */
  final double[][] weeklySold;

  final double[][] weeklyExpected;

  /** The slope and curvature of the log-likelihood in the logarithm of the share who switch. */
  double switchingScore;

  double switchingInformation;

  private final MachineFit fit;

  SalesAttribution(MachineFit fit) {
    this.fit = fit;
    sold = new double[fit.panel.segments()];
    usual = new double[sold.length];
    weeklySold = new double[fit.taste.length][fit.days.weeks()];
    weeklyExpected = new double[fit.taste.length][fit.days.weeks()];
  }

  static SalesAttribution of(MachineFit fit, SwitchingRule switching, CategorySwings swings) {
    var sales = new SalesAttribution(fit);
    float[][] expected = new float[fit.panel.products.size()][sales.sold.length];
    float[][] gainedShare = new float[expected.length][sales.sold.length];
    sales.expect(switching, swings, expected, gainedShare);
    int cell = 0;
    for (int j = 0; j < expected.length; j++) {
      double[] units = new double[sales.sold.length];
      for (; cell < fit.panel.cells.size && fit.panel.cells.product[cell] == j; cell++) {
        sales.spread(cell, expected[j], units);
      }
      sales.add(j, units, expected[j], gainedShare[j]);
    }
    return sales;
  }

  private void expect(
      SwitchingRule switching, CategorySwings swings, float[][] expected, float[][] gainedShare) {
    MachineDays days = fit.days;
    double[] missing = new double[fit.taste.length];
    double[] gained = new double[missing.length];
    double[][] gains = new double[missing.length][];
    for (int segment = 0; segment < sold.length; segment++) {
      for (int i = 0; i < missing.length; i++) {
        double change = fit.chanceMissing(i, segment) - missing[i];
        if (change != 0) {
          missing[i] += change;
          gains[i] = gains[i] == null ? switching.gainsWithout(i, fit) : gains[i];
          for (int j = 0; j < expected.length; j++) {
            gained[j] += change * gains[i][j];
          }
        }
      }
      double[] swing = swings.factorsIn(MachineDays.weekOf(days.day[segment]));
      double factor = fit.periodFactor[days.period[segment]] * fit.week[days.weekday(segment)];
      for (int j = 0; j < expected.length && days.share[segment] > 0; j++) {
        if (fit.panel.isObserved(j, segment)) {
          double rate = Math.max(MachineFit.TINY, fit.taste[j] + gained[j]);
          double units = rate * days.share[segment] * swing[fit.category[j]];
          usual[segment] += units;
          expected[j][segment] = (float) (units * Math.max(MachineFit.TINY, factor));
          gainedShare[j][segment] = (float) (gained[j] / rate);
        }
      }
    }
  }

  /** Shares a cell's units among its segments, as they are expected. */
  private void spread(int cell, float[] expected, double[] units) {
    SalesBySegment cells = fit.panel.cells;
    double mean = 0;
    for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
      mean += expected[segment];
    }
    if (mean <= 0) {
      return;
    }
    double demanded = cells.units[cell];
    if (cells.ranOut.get(cell)) {
      demanded = PoissonTail.meanIfAtLeast(Math.round(cells.units[cell]), mean);
      fit.panel.placeStockout(cell, segment -> expected[segment]);
    }
    for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
      units[segment] += demanded * expected[segment] / mean;
    }
  }

  /** Only changes in the gained share tell of switching: a steady one passes for a taste. */
  private void add(int product, double[] units, float[] expected, float[] gainedShare) {
    double total = MachineFit.TINY;
    double meanShare = 0;
    for (int segment = 0; segment < sold.length; segment++) {
      int week = fit.days.week(segment);
      sold[segment] += units[segment];
      weeklySold[product][week] += units[segment];
      weeklyExpected[product][week] += expected[segment];
      total += expected[segment];
      meanShare += expected[segment] * gainedShare[segment];
    }
    meanShare /= total;
    for (int segment = 0; segment < sold.length; segment++) {
      double deviation = gainedShare[segment] - meanShare;
      switchingScore += deviation * (units[segment] - expected[segment]);
      switchingInformation += deviation * deviation * expected[segment];
    }
  }
}
