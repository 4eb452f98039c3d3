package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which columns hold a line's quantity, price and amount, by their arithmetic. */
final class AmountColumnChecks {
  private static final double AGREEING_SHARE = 0.9;
  private static final int MOST_TRIED = 4;

  private AmountColumnChecks() {}

  /**
   * The quantity, price and amount that multiply out in the most rows, if they do in nearly all.
   */
  static List<List<ColumnCandidate>> bestFits(
      List<ColumnCandidate> quantities,
      List<ColumnCandidate> prices,
      List<ColumnCandidate> amounts) {
    NavigableMap<Double, List<List<ColumnCandidate>>> fits = new TreeMap<>();
    for (ColumnCandidate quantity : first(quantities)) {
      for (ColumnCandidate price : first(prices)) {
        for (ColumnCandidate amount : first(amounts)) {
          fits.computeIfAbsent(
                  agreement(quantity.numbers(), price.numbers(), amount.numbers()),
                  share -> new ArrayList<>())
              .add(List.of(quantity, price, amount));
        }
      }
    }
    return fits.isEmpty() || fits.lastKey() < AGREEING_SHARE
        ? List.of()
        : fits.lastEntry().getValue();
  }

  /** Whether the lines of a transaction all show the sum of their prices, and not their own. */
  static boolean isBasketTotal(
      ColumnCandidate amount,
      ColumnCandidate transaction,
      @Nullable ColumnCandidate price,
      @Nullable ColumnCandidate quantity) {
    double[] amounts = amount.numbers();
    Map<String, List<Integer>> baskets =
        IntStream.range(0, amounts.length)
            .boxed()
            .filter(row -> SaleStatusReader.isId(transaction.cells().get(row)) && amounts[row] > 0)
            .collect(Collectors.groupingBy(transaction.cells()::get));
    baskets.values().removeIf(rows -> rows.size() < 2);
    if (price == null) {
      return amount.rank() == HeaderDictionary.BASKET && !baskets.isEmpty();
    }
    double[] prices = price.numbers();
    double[] units =
        quantity == null
            ? DoubleStream.generate(() -> 1).limit(prices.length).toArray()
            : quantity.numbers();
    long summed =
        baskets.values().stream()
            .filter(
                rows -> {
                  double sum = rows.stream().mapToDouble(row -> prices[row] * units[row]).sum();
                  return rows.stream().allMatch(row -> isNear(amounts[row], sum));
                })
            .count();
    return 2 * summed > baskets.size();
  }

  private static List<ColumnCandidate> first(List<ColumnCandidate> candidates) {
    return candidates.subList(0, Math.min(MOST_TRIED, candidates.size()));
  }

  private static double agreement(double[] units, double[] prices, double[] amounts) {
    return IntStream.range(0, units.length)
        .filter(row -> !Double.isNaN(amounts[row]))
        .map(row -> isNear(Math.abs(units[row] * prices[row]), Math.abs(amounts[row])) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isNear(double a, double b) {
    return Math.abs(a - b) < 0.011;
  }
}
