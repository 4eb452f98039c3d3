package org.vendplan.simulation.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.simulation.customers.CustomerArrivals;

/** One machine through one day. Its minutes count from the day's beginning. */
final class MachineDaySimulator {
  private final MachineMarket market;
  private final MachineInventory stock;
  private final CustomerArrivals arrivals;
  private final double dayStart;
  private final int[] sold;

  /**
   * For each product, the sum of the minutes at which a unit left, less those at which one came.
   */
  private final double[] unitMinutes;

  private final List<ProductStockout> ranOut = new ArrayList<>();
  private int served;
  private int substituted;
  private int lost;
  private double waste;

  /** A product's last unit went. */
  record ProductStockout(int product, double minute) {}

  MachineDaySimulator(
      MachineMarket market, MachineInventory stock, CustomerArrivals arrivals, int day) {
    this.market = market;
    this.stock = stock;
    this.arrivals = arrivals;
    dayStart = PlanTimeline.startOf(day);
    sold = new int[market.size()];
    unitMinutes = new double[market.size()];
  }

  /** Serves the customers up to and at this minute, and lets expire what is due on the way. */
  void advance(double minute) {
    for (double expiry = stock.nextExpiry();
        expiry - dayStart <= minute;
        expiry = stock.nextExpiry()) {
      serve(expiry - dayStart);
      int[] before = stock.units.clone();
      stock.settle(expiry);
      for (int i = 0; i < sold.length; i++) {
        waste += market.cost()[i] * (before[i] - stock.units[i]);
        if (before[i] > 0 && stock.units[i] == 0) {
          ranOut.add(new ProductStockout(i, expiry - dayStart));
        }
      }
    }
    serve(minute);
    stock.settle(dayStart + minute);
  }

  /**
   * Takes out what has expired, and tops up from the van. Returns the units put in for each pick.
   */
  List<Integer> refill(double minute, RefillOrder refill, Map<String, Integer> van) {
    advance(minute);
    for (int i = 0; i < sold.length; i++) {
      unitMinutes[i] += minute * stock.expired[i];
      stock.expired[i] = 0;
    }
    List<Integer> filled = new ArrayList<>();
    for (PickLine pick : refill.picks()) {
      int product = market.products().indexOf(pick.product());
      int units =
          Math.max(
              0,
              Math.min(van.getOrDefault(pick.product(), 0), pick.fillTo() - stock.units[product]));
      van.merge(pick.product(), -units, Integer::sum);
      stock.add(
          product,
          units,
          dayStart + minute + market.shelfLife()[product] * DailyHours.MINUTES_PER_DAY);
      unitMinutes[product] -= minute * units;
      filled.add(units);
    }
    return filled;
  }

  /** Runs to the day's end. */
  Ledger close(CostRates costs) {
    advance(DailyHours.MINUTES_PER_DAY);
    double revenue = 0;
    double purchase = 0;
    double valueMinutes = 0;
    for (int i = 0; i < sold.length; i++) {
      revenue += market.price()[i] * sold[i];
      purchase += market.cost()[i] * sold[i];
      valueMinutes +=
          market.price()[i]
              * (unitMinutes[i]
                  + (double) DailyHours.MINUTES_PER_DAY * (stock.units[i] + stock.expired[i]));
    }
    return new Ledger(
        revenue,
        purchase,
        costs.holdingRatePerDay() * valueMinutes / DailyHours.MINUTES_PER_DAY,
        costs.operatingRate() * revenue + costs.fixedPerDay(market.machine()),
        0,
        0,
        waste,
        served - lost,
        substituted,
        lost,
        0,
        0,
        0);
  }

  Map<String, Integer> sales() {
    return market.byName(sold);
  }

  Map<String, Integer> stock() {
    return stock.named(market);
  }

  List<ProductStockout> ranOut() {
    return ranOut;
  }

  private void serve(double until) {
    int[] units = stock.units;
    int next = served;
    for (int size = arrivals.size(); next < size && arrivals.minute(next) <= until; next++) {
      int choice = arrivals.firstChoice(next);
      if (units[choice] == 0) {
        choice = arrivals.secondChoice(next);
        if (units[choice] == 0) {
          lost++;
          continue;
        }
        substituted++;
      }
      sold[choice]++;
      unitMinutes[choice] += arrivals.minute(next);
      if (--units[choice] == 0) {
        ranOut.add(new ProductStockout(choice, arrivals.minute(next)));
      }
    }
    served = next;
  }
}
