package org.vendplan.allocation.planning.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;

/**
 * A machine's expected sales, holding and waste over a gap. Each product meets Poisson demand from
 * its own customers and from those that other products are expected to turn away, step by step. The
 * figures of the last call stay readable, so one thread uses one forecast.
 */
public final class SalesForecast {
  private final MachineMarket market;
  private final CostRates costs;
  private final PoissonSales poisson = new PoissonSales();

  /** For each product, the products that its customers may turn to. */
  private final int[][] substitutes;

  private final double[] demand;
  private final double[] sold;
  private final double[] soldOutChance;
  private final double[] waste;
  private final double[] held;
  private final double[] missed;
  private final double[] inflow;

  /** Customers from other products for each day of demand, in the step before. */
  private final double[] inflowRate;

  private int[] stock;

  public SalesForecast(MachineMarket market, CostRates costs) {
    this.market = market;
    this.costs = costs;
    int size = market.size();
    substitutes =
        Arrays.stream(market.substitution())
            .map(row -> IntStream.range(0, size).filter(j -> row[j] > 0).toArray())
            .toArray(int[][]::new);
    demand = new double[size];
    sold = new double[size];
    soldOutChance = new double[size];
    waste = new double[size];
    held = new double[size];
    missed = new double[size];
    inflow = new double[size];
    inflowRate = new double[size];
    stock = new int[size];
  }

  public MachineMarket market() {
    return market;
  }

  /** Revenue less purchase, operating, holding and waste, for a gap that begins with this stock. */
  public double margin(int[] levels, VisitGap gap) {
    stock = levels;
    begin();
    double[] steps = gap.steps();
    for (int step = 0; step < steps.length; step++) {
      sell(steps[step], step, gap);
      substitute(steps[step], step, gap);
    }
    double margin = 0;
    for (int j = 0; j < stock.length; j++) {
      poisson.evaluate(stock[j], demand[j]);
      sold[j] = poisson.sold();
      waste[j] = wasted(j, stock[j], demand[j], gap);
      double meanStock = (held[j] - (stock[j] - sold[j]) / 2) / steps.length;
      margin += unitMargin(j) * sold[j] - holding(j, gap) * meanStock - market.cost()[j] * waste[j];
    }
    return margin;
  }

  /** All who ask for the product while it is fresh, those from other products included. */
  public double demand(int product) {
    return demand[product];
  }

  public double sold(int product) {
    return sold[product];
  }

  /** The chance that it is sold out as the gap ends. */
  public double soldOutChance(int product) {
    return soldOutChance[product];
  }

  /** The units that are still for sale as the gap ends. */
  public double unitsLeft(int product) {
    return Math.max(0, stock[product] - sold[product] - waste[product]);
  }

  public double unitMargin(int product) {
    return market.margin(product) - costs.operatingRate() * market.price()[product];
  }

  /** What it costs to hold a unit through the whole gap. */
  public double holding(int product, VisitGap gap) {
    return costs.holdingRatePerDay() * market.price()[product] * gap.days();
  }

  /**
   * The units that expire in a gap, when the product is topped up to this level again and again.
   * The last unit in line expires unless the whole level sells within its life (Chazan and Gal
   * 1977).
   */
  public double wasted(int product, int level, double gapDemand, VisitGap gap) {
    double gaps = market.shelfLife()[product] / gap.days();
    if (level == 0 || Double.isInfinite(gaps)) {
      return 0;
    }
    poisson.evaluate(level, gapDemand * Math.max(1, gaps));
    return (level - poisson.sold()) / Math.max(1, Math.ceil(gaps - 0.05));
  }

  private void begin() {
    for (int j = 0; j < stock.length; j++) {
      demand[j] = 0;
      sold[j] = 0;
      held[j] = stock[j] / 2.0;
      missed[j] = stock[j] == 0 ? market.demand()[j] : 0;
    }
    spread();
    System.arraycopy(inflow, 0, inflowRate, 0, inflow.length);
  }

  /** Guesses that as many come from other products as in the step before. */
  private void sell(double demandDays, int step, VisitGap gap) {
    for (int j = 0; j < stock.length; j++) {
      double own = market.demand()[j] * demandDays;
      double fresh = fresh(j, step, gap);
      double asked = (own + inflowRate[j] * demandDays) * fresh;
      demand[j] += asked;
      poisson.evaluate(stock[j], demand[j]);
      double served = asked > 0 ? (poisson.sold() - sold[j]) / asked : 0;
      missed[j] = served >= 1 && fresh == 1 ? 0 : own * (1 - fresh * Math.min(1, served));
      sold[j] = poisson.sold();
      soldOutChance[j] = fresh < 1 ? 1 : poisson.soldOutChance();
    }
  }

  /** Corrects that guess. */
  private void substitute(double demandDays, int step, VisitGap gap) {
    spread();
    for (int j = 0; j < stock.length; j++) {
      double more = (inflow[j] - inflowRate[j] * demandDays) * fresh(j, step, gap);
      demand[j] += more;
      sold[j] = Math.min(stock[j], sold[j] + more * (1 - soldOutChance[j]));
      inflowRate[j] = demandDays > 0 ? inflow[j] / demandDays : inflowRate[j];
      held[j] += stock[j] - sold[j];
    }
  }

  private void spread() {
    Arrays.fill(inflow, 0);
    for (int i = 0; i < missed.length; i++) {
      if (missed[i] > 1e-5) {
        double[] shares = market.substitution()[i];
        for (int j : substitutes[i]) {
          inflow[j] += shares[j] * missed[i];
        }
      }
    }
  }

  /** The share of the step that lies within the product's shelf life. */
  private double fresh(int product, int step, VisitGap gap) {
    double life = market.shelfLife()[product];
    return life >= gap.days()
        ? 1
        : Math.max(0, Math.min(1, life / gap.days() * gap.steps().length - step));
  }
}
