package org.vendplan.intake.field;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.HeaderFinder;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;

/** What a file from a machine or a driver holds. */
public enum FieldFileKind {
  AUDIT("DEX audit"),
  READINGS("stock readings"),
  VISITS("visit reports"),
  STOCK_OUTS("stock-out times"),
  SALES("sales log");

  private static final List<String> STOCK_COLUMNS = List.of("found", "filled", "stock", "sold_out");
  private static final List<String> KNOWN_COLUMNS =
      ExpectedColumns.required("product", "machine", "quantity", "qty", "amount")
          .optional(STOCK_COLUMNS)
          .all();

  private static final Set<String> COLUMNS_OF_A_CASH_REPORT =
      Set.of("time", "date", "machine", "cash", "driver", "");

  private final String description;

  FieldFileKind(String description) {
    this.description = description;
  }

  /** A table's kind, by its header. What is none of the others is taken for a sales log. */
  static FieldFileKind of(TableSource source) {
    HeaderRow header = HeaderFinder.find(source, KNOWN_COLUMNS, new InputProblems()).orElse(null);
    if (header == null) {
      return SALES;
    }
    Predicate<String> isRepeated = column -> header.positions(column).size() > 1;
    if (KNOWN_COLUMNS.stream().anyMatch(isRepeated)) {
      // The reader of that kind will say that its column stands twice.
      return withColumns(isRepeated.and(STOCK_COLUMNS::contains));
    }
    if (header.has("cash")
        && header.names().stream()
            .map(NameNormalizer::key)
            .allMatch(COLUMNS_OF_A_CASH_REPORT::contains)) {
      return VISITS;
    }
    return header.has("product") || header.has("machine") ? withColumns(header::has) : SALES;
  }

  private static FieldFileKind withColumns(Predicate<String> has) {
    if (has.test("found") || has.test("filled") || has.test("left_over")) {
      return VISITS;
    }
    // A sales log may tell the stock that each sale left.
    if (has.test("quantity") || has.test("qty") || has.test("amount")) {
      return SALES;
    }
    if (has.test("stock")) {
      return READINGS;
    }
    return has.test("sold_out") ? STOCK_OUTS : SALES;
  }

  @Override
  public String toString() {
    return description;
  }
}
