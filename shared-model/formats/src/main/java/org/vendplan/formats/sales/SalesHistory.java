package org.vendplan.formats.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.vendplan.domain.demand.Observations;
import org.vendplan.domain.field.Sale;

/** Sums a log's sales as they come, so that no row is kept. */
final class SalesHistory {
  private final Observations seen = new Observations();
  private final Map<String, Map<String, Sales.Total>> totals = new HashMap<>();
  private final Map<String, Takings> takings = new HashMap<>();
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, Long> firstRows = new HashMap<>();
  private LocalDate lastDay = LocalDate.MIN;

  /** A product's sales at all machines. Its name is the one copy that they share. */
  private record Takings(String product, NavigableMap<LocalDate, Sales.Total> days) {
    double price(LocalDate from) {
      Sales.Total recent = sum(days.tailMap(from).values());
      Sales.Total basis = recent.units() > 0 ? recent : sum(days.values());
      return basis.units() > 0 ? Math.max(0, basis.revenue() / basis.units()) : 0;
    }

    private static Sales.Total sum(Collection<Sales.Total> parts) {
      return parts.stream().reduce(Sales.Total.NONE, Sales.Total::plus);
    }
  }

  void add(Sale sale) {
    LocalDate date = sale.time().toLocalDate();
    Sales.Total sum = new Sales.Total(sale.units(), requireNonNullElse(sale.amount(), 0.0));
    Takings product =
        takings.computeIfAbsent(sale.product(), name -> new Takings(name, new TreeMap<>()));
    product.days().merge(date, sum, Sales.Total::plus);
    totals
        .computeIfAbsent(sale.machine(), key -> new HashMap<>())
        .merge(product.product(), sum, Sales.Total::plus);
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

  Sales sales(int historyDays, boolean namesMachines) {
    Map<String, Double> prices = new TreeMap<>();
    takings.forEach(
        (name, product) -> prices.put(name, product.price(lastDay.minusDays(historyDays - 1L))));
    return new Sales(
        totals, seen, prices, categories, firstRows, lastDay, historyDays, namesMachines);
  }
}
