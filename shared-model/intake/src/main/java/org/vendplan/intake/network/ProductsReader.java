package org.vendplan.intake.network;

import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;

/** Reads products.csv. */
final class ProductsReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("product", "price")
          .optional("cost", "category", "units_per_compartment", "shelf_life_days");

  private ProductsReader() {}

  static void read(NetworkDraft draft) {
    double costShare = draft.settings.costShare;
    draft
        .table("products", COLUMNS)
        .ifPresent(
            table -> draft.products.read(table, (name, row) -> product(name, row, costShare)));
  }

  private static Product product(String name, TableRow row, double costShare) {
    double price = row.decimal("price", NumberRange.MONEY);
    double cost = row.decimal("cost", NumberRange.MONEY, price * costShare);
    if (row.isValid() && cost > price) {
      row.warn("cost", "'" + name + "' costs more than its price, so every sale loses money");
    }
    String category = NameNormalizer.nameIn(row.cell("category"));
    Integer units = row.integerOrNull("units_per_compartment", NumberRange.UNITS);
    Integer shelfLife = row.integerOrNull("shelf_life_days", new NumberRange(1, 100_000));
    return new Product(name, price, cost, category, units, shelfLife);
  }
}
