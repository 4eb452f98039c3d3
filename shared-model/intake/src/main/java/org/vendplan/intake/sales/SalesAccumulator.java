package org.vendplan.intake.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.observation.DemandObservations;

/** Sums a log's sales as they come, so that no row is kept. */
final class SalesAccumulator {
  private final DemandObservations seen = new DemandObservations();
  private final Map<String, Map<String, SalesSummary.SalesTotal>> totals = new HashMap<>();
  private final Map<String, Takings> takings = new HashMap<>();
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, Long> firstRows = new HashMap<>();
  private LocalDate lastDay = LocalDate.MIN;

  /** A product's sales at all machines. Its name is the one copy that they share. */
  private record Takings(String product, NavigableMap<LocalDate, SalesSummary.SalesTotal> days) {
    double price(LocalDate from) {
      SalesSummary.SalesTotal recent = sum(days.tailMap(from).values());
      SalesSummary.SalesTotal basis = recent.units() > 0 ? recent : sum(days.values());
      return basis.units() > 0 ? Math.max(0, basis.revenue() / basis.units()) : 0;
    }

    private static SalesSummary.SalesTotal sum(Collection<SalesSummary.SalesTotal> parts) {
      return parts.stream().reduce(SalesSummary.SalesTotal.NONE, SalesSummary.SalesTotal::plus);
    }
  }

  void add(Sale sale) {
    LocalDate date = sale.time().toLocalDate();
    SalesSummary.SalesTotal sum =
        new SalesSummary.SalesTotal(sale.units(), requireNonNullElse(sale.amount(), 0.0));
    Takings product =
        takings.computeIfAbsent(sale.product(), name -> new Takings(name, new TreeMap<>()));
    product.days().merge(date, sum, SalesSummary.SalesTotal::plus);
    totals
        .computeIfAbsent(sale.machine(), key -> new HashMap<>())
        .merge(product.product(), sum, SalesSummary.SalesTotal::plus);
    seen.add(sale);
    lastDay = date.isAfter(lastDay) ? date : lastDay;
  }

  /** Exports leave some rows' category empty; any row that has one speaks for the product. */
  void describe(String product, String category, long row) {
    firstRows.putIfAbsent(product, row);
    if (!category.isEmpty()) {
      categories.merge(product, category, (a, b) -> a.compareTo(b) <= 0 ? a : b);
    }
  }

  boolean isEmpty() {
    return totals.isEmpty();
  }

  SalesSummary sales(int historyDays, boolean namesMachines) {
    Map<String, Double> prices = new TreeMap<>();
    takings.forEach(
        (name, product) -> prices.put(name, product.price(lastDay.minusDays(historyDays - 1L))));
    return new SalesSummary(
        totals, seen, prices, categories, firstRows, lastDay, historyDays, namesMachines);
  }
}
