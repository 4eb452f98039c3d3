package org.vendplan.formats.sales;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.vendplan.domain.field.Sale;

/** Sales summed by machine, product and day, so that memory does not grow with the rows. */
final class SalesHistory {
  private final Map<String, Map<String, NavigableMap<LocalDate, Sum>>> machines = new TreeMap<>();
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, Long> firstRows = new HashMap<>();
  private LocalDate lastDay = LocalDate.MIN;

  private record Sum(double units, double revenue) {
    static Sum of(Collection<Sum> parts) {
      return parts.stream().reduce(new Sum(0, 0), Sum::plus);
    }

    Sum plus(Sum other) {
      return new Sum(units + other.units, revenue + other.revenue);
    }
  }

  void add(Sale sale) {
    LocalDate date = sale.time().toLocalDate();
    machines
        .computeIfAbsent(sale.machine(), key -> new TreeMap<>())
        .computeIfAbsent(sale.product(), key -> new TreeMap<>())
        .merge(date, new Sum(sale.units(), requireNonNullElse(sale.amount(), 0.0)), Sum::plus);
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
    return machines.isEmpty();
  }

  Sales sales(int historyDays, boolean namesMachines) {
    LocalDate from = lastDay.minusDays(historyDays - 1L);
    List<Sales.Rate> rates = new ArrayList<>();
    Map<String, Sum> ever = new TreeMap<>();
    Map<String, Sum> lately = new TreeMap<>();
    machines.forEach(
        (machine, products) -> {
          NavigableSet<LocalDate> sellingDays = new TreeSet<>();
          products.values().forEach(days -> sellingDays.addAll(days.keySet()));
          long inService = ServiceDays.between(from, lastDay, sellingDays);
          products.forEach(
              (product, days) -> {
                Sum all = Sum.of(days.values());
                Sum recent = Sum.of(days.tailMap(from).values());
                rates.add(
                    new Sales.Rate(
                        machine,
                        product,
                        all.units(),
                        all.revenue(),
                        recent.units() > 0 ? recent.units() / inService : 0));
                ever.merge(product, all, Sum::plus);
                if (recent.units() > 0) {
                  lately.merge(product, recent, Sum::plus);
                }
              });
        });
    Map<String, Double> prices = new TreeMap<>();
    ever.forEach(
        (product, all) -> {
          Sum basis = lately.getOrDefault(product, all);
          prices.put(product, basis.units() > 0 ? Math.max(0, basis.revenue() / basis.units()) : 0);
        });
    return new Sales(rates, prices, categories, firstRows, lastDay, namesMachines);
  }
}
