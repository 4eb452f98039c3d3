package org.vendplan.simulation.world;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.simulation.customers.CustomerArrivals;

/** Plays one machine's day: sales, expiry and a refill. Minutes count from the day's beginning. */
final class MachineDaySimulator {
  final MachineMarket market;
  final MachineInventory inventory;
  final List<Stockout> stockouts = new ArrayList<>();
  private final DepotTerritory territory;
  private final CustomerArrivals arrivals;
  private final double dayStart;
  private final int[] sold;

  /**
   * Stock integrated over time, by product, for the holding cost. A unit's time in stock is its
   * minute out less its minute in, so a sale adds its minute and a delivery subtracts it.
   */
  private final double[] unitMinutes;

  private int customersSoFar;
  private int substituted;
  private int lost;
  private double waste;
  private double changeCosts;

  MachineDaySimulator(
      DepotTerritory territory, MachineInventory inventory, CustomerArrivals arrivals, int day) {
    this.territory = territory;
    this.inventory = inventory;
    this.arrivals = arrivals;
    market = inventory.market;
    dayStart = PlanTimeline.startOf(day);
    sold = new int[market.size()];
    unitMinutes = new double[market.size()];
  }

  /**
   * Takes out expired units, puts in a layout that waits, and tops up from the van. Returns the
   * units put in for each pick.
   */
  List<Integer> refill(double minute, RefillOrder order, Map<String, Integer> vanLoad) {
    advanceTo(minute);
    for (int i = 0; i < market.size(); i++) {
      unitMinutes[i] += minute * inventory.expired[i];
      inventory.expired[i] = 0;
    }
    if (inventory.pendingChange != null) {
      changeLayout(minute, inventory.pendingChange);
    }
    var filled = new ArrayList<Integer>();
    for (PickLine pick : order.picks()) {
      int product = market.products().indexOf(pick.product());
      int room = pick.fillTo() - inventory.units[product];
      int units = Math.max(0, Math.min(vanLoad.getOrDefault(pick.product(), 0), room));
      vanLoad.merge(pick.product(), -units, Integer::sum);
      inventory.add(product, units, dayStart + minute);
      unitMinutes[product] -= minute * units;
      filled.add(units);
    }
    return filled;
  }

  /** Stock that no longer fits goes back to the depot at no cost, the oldest first. */
  private void changeLayout(double minute, LayoutChange change) {
    for (int i = 0; i < market.size(); i++) {
      int surplus = Math.max(0, inventory.units[i] - change.capacity()[i]);
      inventory.units[i] -= surplus;
      unitMinutes[i] += minute * surplus;
    }
    inventory.updateBatches(dayStart + minute);
    changeCosts = change.compartments() * territory.changeCost();
    inventory.pendingChange = null;
  }

  /** Plays the rest of the day, and returns the machine's ledger for all of it. */
  Ledger finishDay() {
    advanceTo(MINUTES_PER_DAY);
    double revenue = 0;
    double purchase = 0;
    double valueMinutes = 0;
    for (int i = 0; i < market.size(); i++) {
      revenue += market.price()[i] * sold[i];
      purchase += market.cost()[i] * sold[i];
      double unitsLeft = inventory.units[i] + inventory.expired[i];
      valueMinutes += market.price()[i] * (unitMinutes[i] + MINUTES_PER_DAY * unitsLeft);
    }
    CostRates rates = territory.settings().costs();
    double holding = rates.holdingRatePerDay() * valueMinutes / MINUTES_PER_DAY;
    double operating =
        rates.shareOfRevenue(market.machine().termsOrNone()) * revenue
            + rates.fixedPerDay(market.machine())
            + changeCosts;
    int unitsSold = customersSoFar - lost;
    return new Ledger(
        revenue, purchase, holding, operating, 0, 0, waste, unitsSold, substituted, lost, 0, 0, 0);
  }

  Map<String, Integer> sales() {
    return market.byName(sold);
  }

  /** Serves the customers up to and at this minute, and writes off what expires meanwhile. */
  private void advanceTo(double minute) {
    while (inventory.nextExpiry() - dayStart <= minute) {
      double expiry = inventory.nextExpiry();
      serveCustomersUntil(expiry - dayStart);
      int[] before = inventory.units.clone();
      inventory.updateBatches(expiry);
      for (int i = 0; i < market.size(); i++) {
        waste += market.cost()[i] * (before[i] - inventory.units[i]);
        if (before[i] > 0 && inventory.units[i] == 0) {
          recordStockout(i, expiry - dayStart);
        }
      }
    }
    serveCustomersUntil(minute);
    inventory.updateBatches(dayStart + minute);
  }

  /** A customer whose first choice is out tries the second, and else the sale is lost. */
  private void serveCustomersUntil(double minute) {
    int[] units = inventory.units;
    int next = customersSoFar;
    for (int size = arrivals.size(); next < size && arrivals.minute(next) <= minute; next++) {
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
        recordStockout(choice, arrivals.minute(next));
      }
    }
    customersSoFar = next;
  }

  private void recordStockout(int product, double minute) {
    LocalDateTime time = territory.timeline().localTime(dayStart + minute);
    stockouts.add(new Stockout(market.machine().name(), market.products().get(product), time));
  }
}
