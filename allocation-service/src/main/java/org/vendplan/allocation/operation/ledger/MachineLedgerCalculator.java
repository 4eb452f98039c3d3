package org.vendplan.allocation.operation.ledger;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.allocation.operation.ledger.ProductStockHistory.StockSegment;
import org.vendplan.domain.event.StockoutsSeen.Stockout;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.ProductAccount;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;

/** Books one real machine's calendar days by the rules of the simulated ledger. */
public final class MachineLedgerCalculator {
  private final PlanTimeline timeline;
  private final MachineHistory history;
  private final Machine stated;
  private final MachineMarket market;
  private final Set<Integer> visitDays;
  private final Map<LocalDate, List<RemovedStock>> removedByDate;

  /** A machine's ledger for one day, with the units sold by product and its stock-outs. */
  public record MachineDayLedger(
      Ledger ledger, Map<String, Integer> sold, List<Stockout> stockouts) {}

  /** The customers who found their first choice sold out. */
  private record UnmetDemand(double substituted, double lost) {}

  /** What a change of layout takes out goes back to the depot, and is no waste. */
  public MachineLedgerCalculator(
      DepotTerritory territory,
      MachineHistory history,
      Machine stated,
      Set<Integer> layoutChangeDays) {
    this.history = history;
    this.stated = stated;
    market = territory.market(stated.name());
    timeline = territory.timelineOf(market.machine());
    visitDays = history.visitDays();
    removedByDate = history.removedStock(layoutChangeDays);
  }

  public MachineDayLedger book(LocalDate date, MachineTariff tariff) {
    CostRates costs = tariff.costs();
    double from = timeline.minuteOf(date.atStartOfDay());
    double to = from + MINUTES_PER_DAY;
    double revenue = 0;
    double purchase = 0;
    double valueMinutes = 0;
    Map<String, Integer> sold = new TreeMap<>();
    Map<String, Double> daysSoldOut = new HashMap<>();
    List<Stockout> stockouts = new ArrayList<>();
    for (var entry : history.products().entrySet()) {
      String name = entry.getKey();
      ProductStockHistory product = entry.getValue();
      List<StockSegment> segments = product.segments(from, to);
      double price = tariff.priceOf(name);
      revenue += product.revenue(from, to, price);
      purchase += tariff.costOf(name) * product.unitsSold(from, to);
      valueMinutes += price * segments.stream().mapToDouble(StockSegment::unitMinutes).sum();
      sold.put(name, product.wholeUnitsSold(from, to));
      daysSoldOut.put(name, segments.stream().mapToDouble(StockSegment::daysSoldOut).sum());
      for (StockSegment segment : segments) {
        double lowest = Math.min(segment.endStock(), product.stock(segment.to()));
        if (segment.shareInStock() > 0 && lowest < ProductStockHistory.EMPTY) {
          double minute = segment.from() + segment.shareInStock() * (segment.to() - segment.from());
          stockouts.add(new Stockout(stated.name(), name, timeline.localTime(minute)));
        }
      }
    }
    sold.values().removeIf(units -> units == 0);
    double waste =
        removedByDate.getOrDefault(date, List.of()).stream()
            .mapToDouble(removed -> removed.wasted() * tariff.costOf(removed.product()))
            .sum();
    UnmetDemand unmet = unmetDemand(daysSoldOut, timeline.demandDays(from, to));
    var ledger =
        new Ledger(
            revenue,
            purchase,
            costs.holdingRatePerDay() * valueMinutes / MINUTES_PER_DAY,
            tariff.shareOfRevenue() * revenue + costs.fixedPerDay(stated),
            0,
            0,
            waste,
            sold.values().stream().mapToLong(Integer::longValue).sum(),
            Math.round(unmet.substituted),
            Math.round(unmet.lost),
            visitDays.contains(timeline.dayOf(date)) ? 1 : 0,
            0,
            0);
    return new MachineDayLedger(ledger, sold, stockouts);
  }

  /** The parts of the same day that belong to single products. */
  public List<ProductAccount> bookProducts(LocalDate date, MachineTariff tariff) {
    double from = timeline.minuteOf(date.atStartOfDay());
    double to = from + MINUTES_PER_DAY;
    List<ProductAccount> accounts = new ArrayList<>();
    history
        .products()
        .forEach(
            (name, product) -> {
              double revenue = product.revenue(from, to, tariff.priceOf(name));
              accounts.add(
                  new ProductAccount(
                      name,
                      revenue,
                      tariff.costOf(name) * product.unitsSold(from, to),
                      tariff.shareOfRevenue() * revenue,
                      0,
                      product.wholeUnitsSold(from, to),
                      0,
                      0));
            });
    for (RemovedStock removed : removedByDate.getOrDefault(date, List.of())) {
      accounts.add(
          new ProductAccount(
              removed.product(),
              0,
              0,
              0,
              removed.wasted() * tariff.costOf(removed.product()),
              0,
              removed.wasted(),
              removed.returned()));
    }
    return accounts;
  }

  /** Nobody counts these customers, so they are estimated. A product not carried is out all day. */
  private UnmetDemand unmetDemand(Map<String, Double> daysSoldOut, double demandDays) {
    double[] out =
        market.products().stream()
            .mapToDouble(name -> daysSoldOut.getOrDefault(name, 1.0))
            .toArray();
    double substituted = 0;
    double missed = 0;
    for (int i = 0; i < out.length; i++) {
      double customers = out[i] * market.demand()[i] * demandDays;
      missed += customers;
      for (int j = 0; customers > 0 && j < out.length; j++) {
        substituted += customers * market.substitution()[i][j] * (1 - out[j]);
      }
    }
    return new UnmetDemand(substituted, missed - substituted);
  }
}
