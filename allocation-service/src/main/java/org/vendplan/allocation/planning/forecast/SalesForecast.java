package org.vendplan.allocation.planning.forecast;

import java.util.Arrays;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.MachineMarket;

/**
 * A machine's expected sales, holding and waste over a gap between visits. Step by step, each
 * product meets Poisson demand from its own customers and from those who miss another product.
 * {@link #margin} runs the forecast and its figures stay readable, so it is for one thread.
 */
public final class SalesForecast {
  private final MachineMarket market;
  private final CostRates costs;
  private final double shareOfRevenue;
  private final PoissonSales poisson = new PoissonSales();

  /** For each product, the products that its customers may turn to. */
  private final int[][] substitutes;

  // By product, from the gap's start to the present step.
  private int[] startStock;
  private final double[] demand;
  private final double[] sold;
  private final double[] soldOutChance;
  private final double[] waste;
  private final double[] stockSum;

  // By product, in one step: its own customers who miss it, and those who turn to it from others.
  private final double[] missed;
  private final double[] inflow;

  /** The inflow for each demand day, in the step before. */
  private final double[] inflowRate;

  /** The products whose sold-out customers count; none unless the market has a price on them. */
  private final int[] carried;

  private double soldOutCustomers;

  public SalesForecast(MachineMarket market, CostRates costs) {
    this.market = market;
    this.costs = costs;
    shareOfRevenue = costs.shareOfRevenue(market.machine().termsOrNone());
    int size = market.size();
    double[][] shares = market.substitution();
    substitutes = new int[size][];
    Arrays.setAll(substitutes, i -> market.indices().filter(j -> shares[i][j] > 0).toArray());
    startStock = new int[size];
    demand = new double[size];
    sold = new double[size];
    soldOutChance = new double[size];
    waste = new double[size];
    stockSum = new double[size];
    missed = new double[size];
    inflow = new double[size];
    inflowRate = new double[size];
    carried = market.indices().filter(market::mustStock).toArray();
  }

  public MachineMarket market() {
    return market;
  }

  /**
   * Revenue less purchase, operating, holding, waste and any price on sold-out customers, for a gap
   * that begins with this stock.
   */
  public double margin(int[] stock, VisitGap gap) {
    reset(stock);
    double[] steps = gap.steps();
    for (int step = 0; step < steps.length; step++) {
      sellWithPredictedInflow(steps[step], step, gap);
      correctInflow(steps[step], step, gap);
      for (int j : carried) {
        soldOutCustomers += missed[j];
      }
    }
    double margin = 0;
    for (int j = 0; j < stock.length; j++) {
      poisson.evaluate(stock[j], demand[j]);
      sold[j] = poisson.sold();
      waste[j] = expectedWaste(j, stock[j], demand[j], gap);
      // The trapezoid rule: the first and the last stock count half.
      double meanStock = (stockSum[j] - (stock[j] - sold[j]) / 2) / steps.length;
      double holding = holdingCost(j, gap) * meanStock;
      margin += unitMargin(j) * sold[j] - holding - market.cost()[j] * waste[j];
    }
    return margin - market.pricePerSoldOut() * soldOutCustomers;
  }

  /** Those who find a carried first choice sold out. Only a market with a price counts them. */
  public double soldOutCustomers() {
    return soldOutCustomers;
  }

  /** All who ask for the product while it is fresh, as first or second choice. */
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
    return Math.max(0, startStock[product] - sold[product] - waste[product]);
  }

  /** What the units that expire in the gap have cost. */
  public double wasteCost() {
    return market.indices().mapToDouble(j -> market.cost()[j] * waste[j]).sum();
  }

  /** Price less purchase cost, operating cost and the site's commission. */
  public double unitMargin(int product) {
    return market.margin(product) - shareOfRevenue * market.price()[product];
  }

  /** What it costs to hold a unit through the whole gap. */
  public double holdingCost(int product, VisitGap gap) {
    return costs.holdingRatePerDay() * market.price()[product] * gap.days();
  }

  /**
   * The units that expire in a gap, when every visit tops the product up to this level. The last in
   * line expires unless the whole level sells within its life (Chazan and Gal 1977).
   */
  public double expectedWaste(int product, int level, double gapDemand, VisitGap gap) {
    double lifeInGaps = market.shelfLife()[product] / gap.days();
    if (level == 0 || Double.isInfinite(lifeInGaps)) {
      return 0;
    }
    poisson.evaluate(level, gapDemand * Math.max(1, lifeInGaps));
    return (level - poisson.sold()) / Math.max(1, Math.ceil(lifeInGaps - 0.05));
  }

  private void reset(int[] stock) {
    startStock = stock;
    soldOutCustomers = 0;
    for (int j = 0; j < stock.length; j++) {
      demand[j] = 0;
      sold[j] = 0;
      stockSum[j] = stock[j] / 2.0;
      missed[j] = stock[j] == 0 ? market.demand()[j] : 0;
    }
    sendMissedToSubstitutes();
    System.arraycopy(inflow, 0, inflowRate, 0, inflow.length);
  }

  /** The predictor: assumes that customers come from other products as in the step before. */
  private void sellWithPredictedInflow(double demandDays, int step, VisitGap gap) {
    for (int j = 0; j < startStock.length; j++) {
      double firstChoices = market.demand()[j] * demandDays;
      double fresh = freshShare(j, step, gap);
      double asked = (firstChoices + inflowRate[j] * demandDays) * fresh;
      demand[j] += asked;
      poisson.evaluate(startStock[j], demand[j]);
      double served = asked > 0 ? (poisson.sold() - sold[j]) / asked : 0;
      missed[j] = served >= 1 && fresh == 1 ? 0 : firstChoices * (1 - fresh * Math.min(1, served));
      sold[j] = poisson.sold();
      soldOutChance[j] = fresh < 1 ? 1 : poisson.soldOutChance();
    }
  }

  /** The corrector: adds the difference between this step's inflow and the predicted one. */
  private void correctInflow(double demandDays, int step, VisitGap gap) {
    sendMissedToSubstitutes();
    for (int j = 0; j < startStock.length; j++) {
      double extra = (inflow[j] - inflowRate[j] * demandDays) * freshShare(j, step, gap);
      demand[j] += extra;
      sold[j] = Math.min(startStock[j], sold[j] + extra * (1 - soldOutChance[j]));
      inflowRate[j] = demandDays > 0 ? inflow[j] / demandDays : inflowRate[j];
      stockSum[j] += startStock[j] - sold[j];
    }
  }

  private void sendMissedToSubstitutes() {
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
  private double freshShare(int product, int step, VisitGap gap) {
    double life = market.shelfLife()[product];
    return life >= gap.days()
        ? 1
        : Math.max(0, Math.min(1, life / gap.days() * gap.steps().length - step));
  }
}
