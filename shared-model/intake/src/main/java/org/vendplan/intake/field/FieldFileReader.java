package org.vendplan.intake.field;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.Containers;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.dex.DexFileReader;
import org.vendplan.intake.sales.LineSink;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Reads any file that comes back from machines or drivers, whatever its {@link FieldFileKind}. */
public final class FieldFileReader {
  private static final List<String> PLAN_COLUMNS =
      List.of("packed", "compartments_after", "arrival");
  private static final List<String> STOCK_LIKE_COLUMNS =
      List.of("count", "level", "inventory", "on_hand", "remaining", "stock_level");
  private static final List<String> SALES_COLUMNS =
      List.of("quantity qty amount price revenue total value sales sold vends".split(" ", -1));

  private FieldFileReader() {}

  /**
   * What a file was.
   *
   * @param choices those that later exports of a sales log's kind need
   */
  public record FileRead(FieldFileKind kind, SalesLogChoices choices) {}

  /**
   * Streams a file. Its errors are only known at the end, so the caller keeps nothing until it has
   * looked at {@code problems}. Names that differ from the network's in case or spacing take its
   * spelling; names that it does not have are passed on as they are.
   */
  public static FileRead read(
      String name,
      FileContent content,
      FieldFileOptions options,
      InputProblems problems,
      LineSink lines,
      Consumer<MachineAudit> audits)
      throws IOException {
    var fileProblems = new FileProblems(name, problems);
    var names = new NetworkNameMatcher(options, fileProblems);
    boolean namedAsAudit = name.matches("(?i).*\\.(dex|eva|dts|eva_?dts)");
    if (!Containers.isPacked(content) && (DexFileReader.isAudit(content) || namedAsAudit)) {
      List<DexAudit> reads = DexFileReader.read(name, content, problems);
      new AuditMachineTimeResolver(options, names, fileProblems).resolve(reads).forEach(audits);
      return new FileRead(FieldFileKind.AUDIT, SalesLogChoices.NONE);
    }
    TableSource source = TableSource.of(name, content, options.notation());
    FieldFileKind kind = FieldFileKind.of(source);
    LineSink sink = withNetworkNames(names, lines);
    SalesLogChoices choices = SalesLogChoices.NONE;
    if (kind != FieldFileKind.SALES) {
      new StockTableReader(kind, sink, new PresentSlots(options, names))
          .read(source, options.sales(), problems);
    } else if (options.sales().headers().containsKey(ColumnRole.QUANTITY)
        || mayBeSales(source, fileProblems)) {
      choices = SalesLogReader.forEachLine(source, options.sales(), problems, sink).orElse(choices);
    }
    return new FileRead(kind, choices);
  }

  private static LineSink withNetworkNames(NetworkNameMatcher names, LineSink lines) {
    return new LineSink() {
      @Override
      public void add(ReportedLine line) {
        names.withNetworkNames(line.fact()).map(line::with).ifPresent(lines::add);
      }

      @Override
      public void setAside(String table, long row, String fault) {
        lines.setAside(table, row, fault);
      }
    };
  }

  /** False, with an error, for a table that is a pick list or that may as well be a stock count. */
  private static boolean mayBeSales(TableSource source, FileProblems problems) {
    var columns =
        new ExpectedColumns(List.of(), PLAN_COLUMNS)
            .optional(STOCK_LIKE_COLUMNS)
            .optional(SALES_COLUMNS);
    InputTable table = InputTable.open(source, columns, new InputProblems()).orElse(null);
    Predicate<String> has = column -> table != null && table.has(column);
    Optional<String> stock = STOCK_LIKE_COLUMNS.stream().filter(has).findFirst();
    if (PLAN_COLUMNS.stream().anyMatch(has)) {
      problems.error("is one of a day's plans; of those files only visits.csv is recorded");
      return false;
    }
    if (stock.isPresent() && SALES_COLUMNS.stream().noneMatch(has)) {
      String advice = "call it 'stock' or 'quantity'";
      problems.error("its column '" + stock.get() + "' may hold stock or sales; " + advice);
      return false;
    }
    return true;
  }
}
