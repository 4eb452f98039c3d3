package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.intake.sales.SalesSummary.SalesTotal;
import org.vendplan.intake.sales.shape.SoldLine;

/** Sums a log's sales as they are read, so that no row is kept. */
final class SalesAccumulator {
  private final DemandObservations observations = new DemandObservations();
  private final Map<String, Map<String, RunningSum>> totals = new HashMap<>();
  private final Map<String, ProductSales> products = new HashMap<>();
  private final LoggedSlots slots = new LoggedSlots();
  private final LoggedCashShares cashShares = new LoggedCashShares();
  private LocalDate lastDay = LocalDate.MIN;

  private static final class RunningSum {
    double units;
    double revenue;

    void add(double moreUnits, double moreRevenue) {
      units += moreUnits;
      revenue += moreRevenue;
    }
  }

  /** One product at all machines. */
  private static final class ProductSales {
    final long firstRow;
    final NavigableMap<LocalDate, RunningSum> paidByDay = new TreeMap<>();
    String category = "";
    LocalDate latestDay = LocalDate.MIN;
    RunningSum onLatestDay = new RunningSum();

    ProductSales(long firstRow) {
      this.firstRow = firstRow;
    }

    /** Logs are mostly in order, so the day is seldom looked up. */
    RunningSum on(LocalDate day) {
      if (!day.equals(latestDay)) {
        latestDay = day;
        onLatestDay = paidByDay.computeIfAbsent(day, first -> new RunningSum());
      }
      return onLatestDay;
    }

    /** Of the sales from the given day on, else of all. */
    double meanPrice(LocalDate from) {
      RunningSum recent = sum(paidByDay.tailMap(from));
      RunningSum basis = recent.units > 0 ? recent : sum(paidByDay);
      return basis.units > 0 ? Math.max(0, basis.revenue / basis.units) : 0;
    }
  }

  /** The sale is the line's, or one day's part of it. */
  void add(Sale sale, SoldLine line) {
    String category = line.category();
    LocalDate date = sale.time().toLocalDate();
    ProductSales product =
        products.computeIfAbsent(sale.product(), name -> new ProductSales(line.row()));
    Double amount = sale.amount();
    if (amount != null) {
      product.on(date).add(sale.units(), amount);
    }
    totals
        .computeIfAbsent(sale.machine(), name -> new HashMap<>())
        .computeIfAbsent(sale.product(), name -> new RunningSum())
        .add(sale.units(), amount == null ? 0 : amount);
    observations.add(sale);
    slots.add(sale, line.slot());
    cashShares.add(sale);
    lastDay = date.isAfter(lastDay) ? date : lastDay;
    // Exports leave some rows' category empty. Of several, the first in the alphabet is taken.
    if (!category.isEmpty()
        && (product.category.isEmpty() || category.compareTo(product.category) < 0)) {
      product.category = category;
    }
  }

  SalesSummary summary(int historyDays, boolean namesMachines, SalesLogChoices choices) {
    LocalDate from = lastDay.minusDays(historyDays - 1L);
    Map<String, Double> prices = new TreeMap<>();
    Map<String, String> categories = new HashMap<>();
    Map<String, Long> firstRows = new HashMap<>();
    products.forEach(
        (name, product) -> {
          prices.put(name, product.meanPrice(from));
          firstRows.put(name, product.firstRow);
          categories.compute(
              name, (key, none) -> product.category.isEmpty() ? null : product.category);
        });
    Map<String, Map<String, SalesTotal>> sums = new HashMap<>();
    totals.forEach(
        (machine, byProduct) ->
            byProduct.forEach(
                (product, sum) ->
                    sums.computeIfAbsent(machine, name -> new HashMap<>())
                        .put(product, new SalesTotal(sum.units, sum.revenue))));
    return new SalesSummary(
        sums,
        observations,
        slots,
        cashShares,
        prices,
        categories,
        firstRows,
        lastDay,
        historyDays,
        namesMachines,
        choices);
  }

  private static RunningSum sum(Map<LocalDate, RunningSum> byDay) {
    var sum = new RunningSum();
    byDay.values().forEach(day -> sum.add(day.units, day.revenue));
    return sum;
  }
}
