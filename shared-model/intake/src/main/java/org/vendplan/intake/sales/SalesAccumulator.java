package org.vendplan.intake.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.intake.sales.SalesSummary.SalesTotal;

/** Sums a log's sales as they are read, so that no row is kept. */
final class SalesAccumulator {
  private final DemandObservations observations = new DemandObservations();
  private final Map<String, Map<String, SalesTotal>> totals = new HashMap<>();
  private final Map<String, NavigableMap<LocalDate, SalesTotal>> byProductAndDay = new HashMap<>();
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, Long> firstRows = new HashMap<>();
  private LocalDate lastDay = LocalDate.MIN;

  void add(Sale sale, String category, long row) {
    String product = sale.product();
    LocalDate date = sale.time().toLocalDate();
    var sold = new SalesTotal(sale.units(), requireNonNullElse(sale.amount(), 0.0));
    byProductAndDay
        .computeIfAbsent(product, key -> new TreeMap<>())
        .merge(date, sold, SalesTotal::plus);
    totals
        .computeIfAbsent(sale.machine(), key -> new HashMap<>())
        .merge(product, sold, SalesTotal::plus);
    observations.add(sale);
    lastDay = date.isAfter(lastDay) ? date : lastDay;
    firstRows.putIfAbsent(product, row);
    // Exports leave some rows' category empty. Of several, the first in the alphabet is taken.
    if (!category.isEmpty()) {
      categories.merge(product, category, (one, other) -> one.compareTo(other) <= 0 ? one : other);
    }
  }

  SalesSummary summary(int historyDays, boolean namesMachines) {
    LocalDate from = lastDay.minusDays(historyDays - 1L);
    Map<String, Double> prices = new TreeMap<>();
    byProductAndDay.forEach((product, byDay) -> prices.put(product, meanPrice(byDay, from)));
    return new SalesSummary(
        totals, observations, prices, categories, firstRows, lastDay, historyDays, namesMachines);
  }

  /** Of the sales from the given day on, else of all. */
  private static double meanPrice(NavigableMap<LocalDate, SalesTotal> byDay, LocalDate from) {
    SalesTotal recent = sum(byDay.tailMap(from));
    SalesTotal basis = recent.units() > 0 ? recent : sum(byDay);
    return basis.units() > 0 ? Math.max(0, basis.revenue() / basis.units()) : 0;
  }

  private static SalesTotal sum(Map<LocalDate, SalesTotal> byDay) {
    return byDay.values().stream().reduce(SalesTotal.NONE, SalesTotal::plus);
  }
}
