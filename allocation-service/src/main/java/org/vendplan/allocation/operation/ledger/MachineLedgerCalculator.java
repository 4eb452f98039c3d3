package org.vendplan.allocation.operation.ledger;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.domain.event.StockoutsSeen;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.CostRates;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;

/** Books one real machine's calendar days by the rules of the simulated ledger. */
public final class MachineLedgerCalculator {
  private final PlanTimeline timeline;
  private final MachineHistory history;
  private final Machine stated;
  private final MachineMarket market;
  private final Set<Integer> visitDays;
  private final Map<LocalDate, List<ReportedRefill>> removals;

  /**
   * A machine's day.
   *
   * @param sold units by product
   */
  public record MachineDayLedger(
      Ledger ledger, Map<String, Integer> sold, List<StockoutsSeen.Stockout> stockouts) {}

  /** What is taken out on a day of {@code changeovers} goes back to the depot, and is no waste. */
  public MachineLedgerCalculator(
      DepotTerritory territory, MachineHistory history, Machine stated, Set<Integer> changeovers) {
    this.history = history;
    this.stated = stated;
    timeline = territory.timeline();
    market = territory.market(stated.name());
    visitDays = history.visitDays();
    removals =
        history
            .all(ReportedRefill.class)
            .filter(
                filling -> !changeovers.contains(history.dayOf(timeline.minuteOf(filling.time()))))
            .collect(Collectors.groupingBy(filling -> filling.time().toLocalDate()));
  }

  /** {@code products} gives each one's price and cost on that day. */
  public MachineDayLedger on(
      LocalDate date, CostRates costs, Function<String, Optional<Product>> products) {
    double from = timeline.minuteOf(date.atStartOfDay());
    double to = from + DailyHours.MINUTES_PER_DAY;
    double revenue = 0;
    double purchase = 0;
    double valueMinutes = 0;
    Map<String, Integer> sold = new TreeMap<>();
    for (Map.Entry<String, ProductStockHistory> entry : history.shelves().entrySet()) {
      ProductStockHistory shelf = entry.getValue();
      Optional<Product> product = products.apply(entry.getKey());
      double price = product.map(Product::price).orElse(0.0);
      revenue += shelf.paid.between(from, to) + price * shelf.unpriced.between(from, to);
      purchase += product.map(Product::cost).orElse(0.0) * shelf.sold.between(from, to);
      valueMinutes +=
          price
              * shelf.path(from, to).stream()
                  .mapToDouble(ProductStockHistory.Stretch::unitMinutes)
                  .sum();
      sold.put(
          entry.getKey(),
          (int) (Math.round(shelf.sold.until(to)) - Math.round(shelf.sold.until(from))));
    }
    sold.values().removeIf(units -> units == 0);
    double waste =
        removals.getOrDefault(date, List.of()).stream()
            .mapToDouble(
                filling ->
                    filling.removed()
                        * products.apply(filling.product()).map(Product::cost).orElse(0.0))
            .sum();
    double[] turnedAway = turnedAway(from, to);
    Ledger ledger =
        new Ledger(
            revenue,
            purchase,
            costs.holdingRatePerDay() * valueMinutes / DailyHours.MINUTES_PER_DAY,
            costs.operatingRate() * revenue + costs.fixedPerDay(stated),
            0,
            0,
            waste,
            sold.values().stream().mapToLong(Integer::longValue).sum(),
            Math.round(turnedAway[0]),
            Math.round(turnedAway[1]),
            visitDays.contains(timeline.dayOf(date)) ? 1 : 0,
            0,
            0);
    return new MachineDayLedger(ledger, sold, stockouts(from, to));
  }

  /** Nobody counts them, so these are estimates: those who took another product, and who left. */
  private double[] turnedAway(double from, double to) {
    double[] out = new double[market.size()];
    for (int i = 0; i < out.length; i++) {
      ProductStockHistory shelf = history.shelves().get(market.products().get(i));
      out[i] =
          shelf == null
              ? 1
              : shelf.path(from, to).stream()
                  .mapToDouble(
                      stretch ->
                          (1 - stretch.stocked())
                              * (stretch.to() - stretch.from())
                              / DailyHours.MINUTES_PER_DAY)
                  .sum();
    }
    double substituted = 0;
    double missed = 0;
    for (int i = 0; i < out.length; i++) {
      double customers = out[i] * market.demand()[i] * timeline.demandDays(from, to);
      missed += customers;
      for (int j = 0; customers > 0 && j < out.length; j++) {
        substituted += customers * market.substitution()[i][j] * (1 - out[j]);
      }
    }
    return new double[] {substituted, missed - substituted};
  }

  private List<StockoutsSeen.Stockout> stockouts(double from, double to) {
    List<StockoutsSeen.Stockout> stockouts = new ArrayList<>();
    history
        .shelves()
        .forEach(
            (product, shelf) ->
                shelf.path(from, to).stream()
                    .filter(
                        stretch ->
                            stretch.stocked() > 0
                                && Math.min(stretch.last(), shelf.stock(stretch.to())) < 1e-6)
                    .forEach(
                        stretch ->
                            stockouts.add(
                                new StockoutsSeen.Stockout(
                                    stated.name(),
                                    product,
                                    timeline.localTime(
                                        stretch.from()
                                            + stretch.stocked()
                                                * (stretch.to() - stretch.from()))))));
    return stockouts;
  }
}
