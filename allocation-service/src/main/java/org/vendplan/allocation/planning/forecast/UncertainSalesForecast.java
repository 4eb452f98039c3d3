package org.vendplan.allocation.planning.forecast;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.network.MachineForecast;

/**
 * A sales forecast whose level is itself uncertain: days vary more than Poisson, and the estimate
 * has an error. It is the mean of two forecasts, one standard deviation above and below.
 */
public record UncertainSalesForecast(SalesForecast forecast) {
  /** A wider spread would make the lower forecast meaningless. */
  private static final double MAX_SPREAD = 0.6;

  /** Revenue less purchase, operating, holding and waste. */
  public double margin(int[] stock, VisitGap gap) {
    return mean(gap, scaled -> forecast.margin(stock, scaled));
  }

  /** For stock that is in the machine already: what expires of it is lost whenever a van comes. */
  public double marginBeforeWaste(int[] stock, VisitGap gap) {
    return mean(gap, scaled -> forecast.margin(stock, scaled) + forecast.wasteCost());
  }

  /** The units by product. The gap must have demand. */
  public double[] sold(int[] stock, VisitGap gap) {
    double[] sold = new double[stock.length];
    for (int sign = -1; sign <= 1; sign += 2) {
      forecast.margin(stock, gap.withMoreDemand(sign * spread(gap) * gap.demandDays()));
      Arrays.setAll(sold, product -> sold[product] + forecast.sold(product) / 2);
    }
    return sold;
  }

  /** Those who find a carried first choice sold out. */
  public double soldOutCustomers(int[] stock, VisitGap gap) {
    return mean(
        gap,
        scaled -> {
          forecast.margin(stock, scaled);
          return forecast.soldOutCustomers();
        });
  }

  /** The standard deviation of a gap's demand, as a share of its mean. */
  public double spread(VisitGap gap) {
    MachineForecast errors = forecast.market().machine().forecast();
    if (errors == null || gap.demandDays() <= 0) {
      return 0;
    }
    double daily = errors.dailyVariation() / Math.sqrt(Math.max(1, gap.demandDays()));
    return Math.min(
        MAX_SPREAD, Math.sqrt(daily * daily + errors.levelError() * errors.levelError()));
  }

  private double mean(VisitGap gap, ToDoubleFunction<VisitGap> margin) {
    double extraDays = spread(gap) * gap.demandDays();
    if (extraDays == 0) {
      return margin.applyAsDouble(gap);
    }
    return (margin.applyAsDouble(gap.withMoreDemand(extraDays))
            + margin.applyAsDouble(gap.withMoreDemand(-extraDays)))
        / 2;
  }
}
