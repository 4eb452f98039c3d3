package org.vendplan.intake.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;

/** Reads products.csv. A row with a machine gives that machine's own price. */
final class ProductsReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("product", "price")
          .optional("cost", "category", "units_per_compartment", "shelf_life_days")
          .optional("fits", "case_size", "bin", "machine");

  private final NetworkDraft draft;
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();
  private final Map<String, Product> ofGeneralRows = new HashMap<>();
  private final Map<String, List<Product>> ofMachineRows = new HashMap<>();

  private ProductsReader(NetworkDraft draft) {
    this.draft = draft;
  }

  static void read(NetworkDraft draft) {
    draft.table("products", COLUMNS).ifPresent(new ProductsReader(draft)::read);
  }

  private void read(InputTable table) {
    if (!table.has("machine")) {
      draft.products.read(table, this::product);
      return;
    }
    draft.products.read(table, this::productAtMachine, (first, again) -> true);
    ofMachineRows.forEach(
        (name, rows) -> draft.products.put(name, ofGeneralRows.getOrDefault(name, meanOf(rows))));
    draft.withoutListPrice.addAll(ofMachineRows.keySet());
    draft.withoutListPrice.removeAll(ofGeneralRows.keySet());
  }

  private Product productAtMachine(String name, TableRow row) {
    Product product = product(name, row);
    String machine = row.has("machine") ? draft.machines.reference(row, "machine") : "";
    String what = "'" + name + "'" + (machine.isEmpty() ? "" : " at '" + machine + "'");
    if (!row.isValid() || !row.checkUnique(List.of(machine, name), rowsByKey, "product", what)) {
      return product;
    }
    if (machine.isEmpty()) {
      ofGeneralRows.put(name, product);
    } else {
      draft
          .machinePrices
          .computeIfAbsent(machine, first -> new TreeMap<>())
          .put(name, product.price());
      ofMachineRows.computeIfAbsent(name, first -> new ArrayList<>()).add(product);
    }
    return product;
  }

  /**
   * Stands in for a product's general row: the mean price and cost, and all else of its first row.
   */
  private static Product meanOf(List<Product> rows) {
    Product first = rows.get(0);
    return new Product(
        first.name(),
        rows.stream().mapToDouble(Product::price).average().orElseThrow(),
        rows.stream().mapToDouble(Product::cost).average().orElseThrow(),
        first.category(),
        first.unitsPerCompartment(),
        first.shelfLifeDays(),
        first.fits(),
        first.caseSize(),
        first.bin());
  }

  private Product product(String name, TableRow row) {
    double price = row.decimal("price", NumberRange.MONEY);
    double cost = row.decimal("cost", NumberRange.MONEY, price * draft.settings.costShare);
    if (row.isValid() && cost > price) {
      row.warn("cost", "'" + name + "' costs more than its price, so every sale loses money");
    }
    String category = NameNormalizer.nameIn(row.cell("category"));
    Integer units = row.integerOrNull("units_per_compartment", NumberRange.UNITS);
    Integer shelfLife = row.integerOrNull("shelf_life_days", new NumberRange(1, 100_000));
    List<String> fits =
        Stream.of(row.cell("fits").split("[,;|/]", -1))
            .map(NameNormalizer::nameIn)
            .filter(kind -> !kind.isEmpty())
            .toList();
    boolean fitsAny = fits.isEmpty() || fits.stream().anyMatch("any"::equalsIgnoreCase);
    return new Product(
        name,
        price,
        cost,
        category,
        units,
        shelfLife,
        fitsAny ? null : fits,
        row.integerOrNull("case_size", NumberRange.UNITS),
        row.has("bin") ? row.name("bin") : null);
  }
}
