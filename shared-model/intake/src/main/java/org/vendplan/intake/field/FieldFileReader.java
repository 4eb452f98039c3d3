package org.vendplan.intake.field;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.dex.DexFileReader;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.SalesLogReader;

/** Tells what kind of file has come back from the field, and reads it. */
public final class FieldFileReader {
  private static final List<String> MARKS = List.of("found", "filled", "stock", "sold_out");

  private static final List<String> DISPATCH_MARKS =
      List.of("packed", "compartments_after", "arrival");
  private static final List<String> STOCK_LIKE =
      List.of("count", "level", "inventory", "on_hand", "remaining", "stock_level");
  private static final List<String> MONEY =
      List.of(
          "quantity",
          "qty",
          "amount",
          "price",
          "revenue",
          "total",
          "value",
          "sales",
          "sold",
          "vends");

  /** What a file holds. */
  public enum Kind {
    AUDIT("DEX audit"),
    READINGS("stock readings"),
    VISITS("visit reports"),
    STOCK_OUTS("stock-out times"),
    SALES("sales log");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private FieldFileReader() {}

  /**
   * Streams a file. Its errors are only known at the end, so the caller keeps nothing until it has
   * looked at {@code problems}. Names that differ from the network's in case or spacing take its
   * spelling; names that it does not have are passed on as they are.
   */
  public static Kind read(
      String name,
      FileContent content,
      FieldFileOptions options,
      InputProblems problems,
      Consumer<ReportedFact> facts,
      Consumer<MachineAudit> audits)
      throws IOException {
    NetworkNameMatcher names = new NetworkNameMatcher(name, options, problems);
    boolean workbook = content.isZip();
    if (!workbook
        && (DexFileReader.isAudit(content) || name.matches("(?i).*\\.(dex|eva|dts|eva_?dts)"))) {
      new AuditMachineTimeResolver(name, options, names, problems)
          .place(DexFileReader.read(name, content, problems), audits);
      return Kind.AUDIT;
    }
    TableSource sheet = TableSource.of(name, content, options.notation());
    Kind kind = kindOf(sheet);
    Consumer<ReportedFact> named = fact -> names.respell(fact).ifPresent(facts);
    switch (kind) {
      case READINGS -> StockTableReader.readings(sheet, options.sales(), problems, named::accept);
      case VISITS -> StockTableReader.visits(sheet, options.sales(), problems, named::accept);
      case STOCK_OUTS ->
          StockTableReader.stockOuts(sheet, options.sales(), problems, named::accept);
      default ->
          doubt(sheet, options)
              .ifPresentOrElse(
                  cause -> problems.error(InputProblem.in(name, cause)),
                  () -> SalesLogReader.forEach(sheet, options.sales(), problems, named::accept));
    }
    return kind;
  }

  /** A table's kind, by its header. What is none of the others is taken for a sales log. */
  public static Kind kindOf(TableSource sheet) {
    InputProblems probe = new InputProblems();
    Optional<InputTable> table =
        InputTable.open(
            sheet,
            new ExpectedColumns(
                List.of(),
                List.of(
                    "found",
                    "filled",
                    "stock",
                    "sold_out",
                    "product",
                    "machine",
                    "quantity",
                    "qty",
                    "amount")),
            probe);
    if (table.isPresent()) {
      InputTable header = table.get();
      return header.has("product") || header.has("machine") ? kindWith(header::has) : Kind.SALES;
    }
    try {
      probe.throwIfErrors();
      return Kind.SALES;
    } catch (BadInputException repeated) {
      // The reader of that kind will say that its column stands twice.
      return kindWith(
          mark ->
              MARKS.contains(mark)
                  && repeated.problems().stream()
                      .anyMatch(problem -> mark.equals(problem.column())));
    }
  }

  /** Why a table should not be booked as sales, unless the user names its quantity. */
  private static Optional<String> doubt(TableSource sheet, FieldFileOptions options) {
    if (options.sales().headers().containsKey(ColumnRole.QUANTITY)) {
      return Optional.empty();
    }
    Optional<InputTable> table =
        InputTable.open(
            sheet,
            new ExpectedColumns(
                List.of(),
                Stream.of(DISPATCH_MARKS, STOCK_LIKE, MONEY).flatMap(List::stream).toList()),
            new InputProblems());
    Predicate<String> has = column -> table.filter(own -> own.has(column)).isPresent();
    if (DISPATCH_MARKS.stream().anyMatch(has)) {
      return Optional.of("is one of a day's plans; of those files only visits.csv is recorded");
    }
    return STOCK_LIKE.stream()
        .filter(has)
        .filter(column -> MONEY.stream().noneMatch(has))
        .findFirst()
        .map(
            column ->
                "its column '"
                    + column
                    + "' may hold stock or sales; call it 'stock' or 'quantity'");
  }

  private static Kind kindWith(Predicate<String> has) {
    if (has.test("found") || has.test("filled")) {
      return Kind.VISITS;
    }
    // A sales log may tell the stock that each sale left.
    if (Stream.of("quantity", "qty", "amount").anyMatch(has)) {
      return Kind.SALES;
    }
    if (has.test("stock")) {
      return Kind.READINGS;
    }
    return has.test("sold_out") ? Kind.STOCK_OUTS : Kind.SALES;
  }
}
