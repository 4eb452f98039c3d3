package org.vendplan.intake.sales;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/** Tells by arithmetic which columns hold a row's quantity, price and amount. */
final class AmountColumnDetector {
  private static final double MIN_AGREEING_SHARE = 0.9;
  private static final int MAX_CANDIDATES_TRIED = 4;

  private AmountColumnDetector() {}

  /** The triples for which quantity × price = amount in the most rows, if that is nearly all. */
  static List<List<ColumnCandidate>> bestFits(
      List<ColumnCandidate> quantities,
      List<ColumnCandidate> prices,
      List<ColumnCandidate> amounts) {
    NavigableMap<Double, List<List<ColumnCandidate>>> fits = new TreeMap<>();
    for (ColumnCandidate quantity : firstFew(quantities)) {
      for (ColumnCandidate price : firstFew(prices)) {
        for (ColumnCandidate amount : firstFew(amounts)) {
          double share = agreeingShare(quantity.numbers(), price.numbers(), amount.numbers());
          var equallyGood = fits.computeIfAbsent(share, key -> new ArrayList<>());
          equallyGood.add(List.of(quantity, price, amount));
        }
      }
    }
    boolean anyFits = !fits.isEmpty() && fits.lastKey() >= MIN_AGREEING_SHARE;
    return anyFits ? fits.lastEntry().getValue() : List.of();
  }

  /** Whether the rows of a transaction all show the sum of its prices, and not their own amount. */
  static boolean isBasketTotal(
      ColumnCandidate amount,
      @Nullable ColumnCandidate transaction,
      List<ColumnCandidate> prices,
      List<ColumnCandidate> quantities) {
    boolean headedAsBasket = amount.rank() == HeaderDictionary.RANK_BASKET_TOTAL;
    if (headedAsBasket && !prices.isEmpty()) {
      return true;
    }
    if (amount.isNamed() || transaction == null) {
      return false;
    }
    double[] amounts = amount.numbers();
    Map<String, List<Integer>> baskets =
        IntStream.range(0, amounts.length)
            .boxed()
            .filter(
                row ->
                    SaleRowParser.isTransactionId(transaction.cells().get(row)) && amounts[row] > 0)
            .collect(groupingBy(transaction.cells()::get));
    baskets.values().removeIf(rows -> rows.size() < 2);
    if (prices.isEmpty()) {
      return headedAsBasket && !baskets.isEmpty();
    }
    double[] rowTotals = prices.get(0).numbers();
    if (!quantities.isEmpty()) {
      double[] units = quantities.get(0).numbers();
      Arrays.setAll(rowTotals, row -> rowTotals[row] * units[row]);
    }
    int summed = 0;
    for (List<Integer> rows : baskets.values()) {
      double sum = rows.stream().mapToDouble(row -> rowTotals[row]).sum();
      summed += rows.stream().allMatch(row -> isWithinACent(amounts[row], sum)) ? 1 : 0;
    }
    return 2 * summed > baskets.size();
  }

  private static List<ColumnCandidate> firstFew(List<ColumnCandidate> candidates) {
    return candidates.subList(0, Math.min(MAX_CANDIDATES_TRIED, candidates.size()));
  }

  private static double agreeingShare(double[] units, double[] prices, double[] amounts) {
    return IntStream.range(0, units.length)
        .filter(row -> !Double.isNaN(amounts[row]))
        .map(
            row ->
                isWithinACent(Math.abs(units[row] * prices[row]), Math.abs(amounts[row])) ? 1 : 0)
        .average()
        .orElse(0);
  }

  private static boolean isWithinACent(double one, double other) {
    return Math.abs(one - other) < 0.011;
  }
}
