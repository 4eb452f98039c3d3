package org.vendplan.intake.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;

/** A count of what the depots have in stock, from a table of product, on_hand and [depot]. */
public final class WarehouseStock {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("product", "on_hand")
          .optional("depot")
          .alsoNamed(
              Map.of(
                  "product",
                  List.of("product name", "item", "sku"),
                  "on_hand",
                  List.of("stock", "units", "quantity", "qty"),
                  "depot",
                  List.of("warehouse")));

  private final String file;
  private final List<CountedRow> rows = new ArrayList<>();

  /** The depot is empty where the table has no such column. */
  private record CountedRow(long number, String depot, String product, int units) {}

  private WarehouseStock(String file) {
    this.file = file;
  }

  /** Refuses a file with any bad row. */
  public static WarehouseStock read(String name, FileContent content) {
    var problems = new InputProblems();
    var stock = new WarehouseStock(name);
    InputTable.open(TableSource.of(name, content, new FileNotation()), COLUMNS, problems)
        .ifPresent(
            table ->
                table.forEach(
                    row ->
                        stock.rows.add(
                            new CountedRow(
                                row.number(),
                                table.has("depot") ? row.name("depot") : "",
                                row.name("product"),
                                row.integer("on_hand", new NumberRange(0, 1e9))))));
    problems.throwIfErrors();
    return stock;
  }

  /**
   * The units by depot, then product; a product's rows add up. It refuses an unknown depot, and
   * warns of an unknown product, since a warehouse also holds what no machine sells.
   */
  public Map<String, Map<String, Long>> unitsAt(
      List<String> depots, List<String> products, InputProblems problems) {
    var ofFile = new FileProblems(file, problems);
    Map<String, Map<String, Long>> units = new HashMap<>();
    for (CountedRow row : rows) {
      Optional<String> depot =
          row.depot.isEmpty() && depots.size() == 1
              ? Optional.of(depots.get(0))
              : find(row.depot, depots);
      Optional<String> product = find(row.product, products);
      if (depot.isEmpty() && row.depot.isEmpty()) {
        ofFile.error("needs a column depot, as there are several");
        break;
      } else if (depot.isEmpty()) {
        ofFile.error(
            row.number,
            "depot",
            "'"
                + row.depot
                + "' is not in depots.csv"
                + NameNormalizer.didYouMean(row.depot, depots));
      } else if (product.isEmpty()) {
        ofFile.warn(
            row.number,
            "product",
            "'"
                + row.product
                + "' is not a product of the network, and is ignored"
                + NameNormalizer.didYouMean(row.product, products));
      } else {
        units
            .computeIfAbsent(depot.get(), first -> new HashMap<>())
            .merge(product.get(), (long) row.units, Long::sum);
      }
    }
    problems.throwIfErrors();
    return units;
  }

  private static Optional<String> find(String written, List<String> names) {
    return names.contains(written)
        ? Optional.of(written)
        : names.stream().filter(written::equalsIgnoreCase).findFirst();
  }
}
