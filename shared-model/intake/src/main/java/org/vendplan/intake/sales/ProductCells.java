package org.vendplan.intake.sales;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.intake.sales.profile.ProductCellFormat;
import org.vendplan.intake.sales.profile.ProductCellFormat.Item;

/**
 * Takes the cells of products apart as a profile says, and shares a basket's amount among its
 * items.
 */
final class ProductCells {
  private static final int MAX_CACHED_CELLS = 100_000;

  private final ProductCellFormat format;
  private final Set<String> knownKeys;
  private final Map<String, List<Item>> itemsByCell = new HashMap<>();

  /** By product, what it last cost when it was bought alone. */
  private final Map<String, Double> pricesAlone = new HashMap<>();

  ProductCells(ProductCellFormat format, Set<String> knownProducts) {
    this.format = format;
    knownKeys = knownProducts.stream().map(SpellingUnifier::key).collect(Collectors.toSet());
  }

  boolean arePlain() {
    return format.isPlain();
  }

  List<Item> itemsIn(String cell) {
    if (arePlain()) {
      return List.of(new Item(cell, 1, Double.NaN));
    }
    if (itemsByCell.size() > MAX_CACHED_CELLS) {
      itemsByCell.clear();
    }
    return itemsByCell.computeIfAbsent(
        cell, text -> format.itemsIn(text, name -> knownKeys.contains(SpellingUnifier.key(name))));
  }

  void survey(List<Item> items, double amount) {
    if (items.size() == 1 && amount > 0 && pricesAlone.size() < SpellingUnifier.MAX_SPELLINGS) {
      pricesAlone.put(items.get(0).product(), amount / items.get(0).quantity());
    }
  }

  /**
   * Each item's share of the amount, by its price. Those without one part what the others leave.
   */
  double[] shares(List<Item> items, double amount) {
    double[] worth =
        items.stream()
            .mapToDouble(
                item ->
                    item.quantity()
                        * (item.price() > 0
                            ? item.price()
                            : pricesAlone.getOrDefault(item.product(), Double.NaN)))
            .toArray();
    double priced = Arrays.stream(worth).filter(Double::isFinite).sum();
    long unpriced = Arrays.stream(worth).filter(value -> !Double.isFinite(value)).count();
    double rest =
        amount > priced ? (amount - priced) / Math.max(1, unpriced) : amount / items.size();
    double total = priced + unpriced * rest;
    return Arrays.stream(worth)
        .map(
            value ->
                total > 0 ? (Double.isFinite(value) ? value : rest) / total : 1.0 / worth.length)
        .toArray();
  }
}
