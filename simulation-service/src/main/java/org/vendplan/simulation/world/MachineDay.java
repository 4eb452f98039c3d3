package org.vendplan.simulation.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Costs;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Market;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.plan.Pick;
import org.vendplan.domain.plan.Refill;
import org.vendplan.simulation.customers.Arrivals;

/** One machine through one day. Its minutes count from the day's beginning. */
final class MachineDay {
  private final Market market;
  private final Stock stock;
  private final Arrivals arrivals;
  private final double dayStart;
  private final int[] sold;

  /**
   * For each product, the sum of the minutes at which a unit left, less those at which one came.
   */
  private final double[] unitMinutes;

  private final List<RanOut> ranOut = new ArrayList<>();
  private int served;
  private int substituted;
  private int lost;
  private double waste;

  /** A product's last unit went. */
  record RanOut(int product, double minute) {}

  MachineDay(Market market, Stock stock, Arrivals arrivals, int day) {
    this.market = market;
    this.stock = stock;
    this.arrivals = arrivals;
    dayStart = Timeline.startOf(day);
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
          ranOut.add(new RanOut(i, expiry - dayStart));
        }
      }
    }
    serve(minute);
    stock.settle(dayStart + minute);
  }

  /**
   * Takes out what has expired, and tops up from the van. Returns the units put in for each pick.
   */
  List<Integer> refill(double minute, Refill refill, Map<String, Integer> van) {
    advance(minute);
    for (int i = 0; i < sold.length; i++) {
      unitMinutes[i] += minute * stock.expired[i];
      stock.expired[i] = 0;
    }
    List<Integer> filled = new ArrayList<>();
    for (Pick pick : refill.picks()) {
      int product = market.products().indexOf(pick.product());
      int units =
          Math.max(
              0,
              Math.min(van.getOrDefault(pick.product(), 0), pick.fillTo() - stock.units[product]));
      van.merge(pick.product(), -units, Integer::sum);
      stock.add(product, units, dayStart + minute + market.shelfLife()[product] * Hours.DAY);
      unitMinutes[product] -= minute * units;
      filled.add(units);
    }
    return filled;
  }

  /** Runs to the day's end. */
  Ledger close(Costs costs) {
    advance(Hours.DAY);
    double revenue = 0;
    double purchase = 0;
    double valueMinutes = 0;
    for (int i = 0; i < sold.length; i++) {
      revenue += market.price()[i] * sold[i];
      purchase += market.cost()[i] * sold[i];
      valueMinutes +=
          market.price()[i]
              * (unitMinutes[i] + (double) Hours.DAY * (stock.units[i] + stock.expired[i]));
    }
    return new Ledger(
        revenue,
        purchase,
        costs.holdingRatePerDay() * valueMinutes / Hours.DAY,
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
    return market.named(sold);
  }

  Map<String, Integer> stock() {
    return stock.named(market);
  }

  List<RanOut> ranOut() {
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
        ranOut.add(new RanOut(choice, arrivals.minute(next)));
      }
    }
    served = next;
  }
}
