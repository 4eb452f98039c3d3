package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.NumberParser;

/** A user's table whose columns have been found. Its rows stream, and can be read again. */
public record InputTable(
    HeaderRow header,
    Map<String, Integer> positions,
    NumberParser numbers,
    TotalsRowDetector totals,
    FileProblems problems) {

  /** Finds the dialect and the header row that name most of the columns. Empty after an error. */
  public static Optional<InputTable> open(
      TableSource source, ExpectedColumns columns, InputProblems problems) {
    return HeaderFinder.find(
            source,
            header ->
                columns.all().stream()
                    .filter(column -> header.has(columns.headerIn(header, column)))
                    .count(),
            problems)
        .flatMap(header -> under(header, columns, problems));
  }

  /** Empty, with errors, if a required column is missing or an expected one stands twice. */
  public static Optional<InputTable> under(
      HeaderRow header, ExpectedColumns columns, InputProblems problems) {
    long errorsBefore = problems.errorCount();
    Map<String, Integer> positions = new HashMap<>();
    for (String column : columns.all()) {
      String name = columns.headerIn(header, column);
      List<Integer> found = header.positions(name);
      if (!name.equals(column)) {
        problems.note(
            header.problem(
                null, "the column " + header.nameAt(found.get(0)) + " was taken for " + column));
      }
      if (found.size() > 1) {
        problems.error(header.problem(column, "stands in the header more than once"));
      } else if (found.size() == 1) {
        positions.put(column, found.get(0));
      } else if (columns.required().contains(column)) {
        problems.error(header.missing(column));
      }
    }
    if (problems.errorCount() > errorsBefore) {
      return Optional.empty();
    }
    var numbers = new NumberParser(() -> header.decimalMark(positions.values()));
    var required = columns.required().stream().map(name -> positions.getOrDefault(name, -1));
    var totals = new TotalsRowDetector(required.toList(), header, numbers);
    var fileProblems = new FileProblems(header.source().name(), problems);
    return Optional.of(new InputTable(header, positions, numbers, totals, fileProblems));
  }

  /** The same table for a first pass, which reports nothing because the real pass will. */
  public InputTable quietly() {
    return reportingTo(new InputProblems());
  }

  public InputTable reportingTo(InputProblems other) {
    return new InputTable(header, positions, numbers, totals, new FileProblems(name(), other));
  }

  public String name() {
    return problems.file();
  }

  public boolean has(String column) {
    return positions.containsKey(column);
  }

  /** The column's index, or -1 if the table lacks it. */
  public int position(String column) {
    return positions.getOrDefault(column, -1);
  }

  public void headerError(@Nullable String column, String cause) {
    problems.error(header.number(), column, cause);
  }

  public void headerWarning(String column, String cause) {
    problems.warn(header.number(), column, cause);
  }

  /** A misspelt optional column would otherwise be passed over in silence. */
  public InputTable warnOfUnknownColumns() {
    List<String> names = header.names();
    for (int i = 0; i < names.size(); i++) {
      if (!positions.containsValue(i) && !names.get(i).isEmpty()) {
        headerWarning(names.get(i), "is not a known column, and is ignored");
      }
    }
    return this;
  }

  /** Hands over each row but totals and repeated headers. False if the file breaks off. */
  public boolean forEach(Consumer<TableRow> action) {
    return forEach(action, false);
  }

  /** The same for an action that takes long. A workbook's reader cannot serve two threads. */
  public boolean forEachReadingAhead(Consumer<TableRow> action) {
    return forEach(action, header.reader().isDelimited());
  }

  private boolean forEach(Consumer<TableRow> action, boolean readAhead) {
    var setAside = new SetAsideRows();
    try (Stream<RawRow> body = header.body()) {
      Consumer<RawRow> each = raw -> handOver(raw, action, setAside);
      if (readAhead) {
        RowsReadAhead.forEach(body.iterator(), each);
      } else {
        body.forEach(each);
      }
      setAside.report(name()).forEach(problems.all()::warn);
      return true;
    } catch (UncheckedIOException | CsvParseException e) {
      problems.error(HeaderFinder.whyUnreadable(e));
      return false;
    }
  }

  private void handOver(RawRow raw, Consumer<TableRow> action, SetAsideRows setAside) {
    var row = new TableRow(this, raw);
    if (totals.isTotalsRow(raw)) {
      setAside.add(row, null, "of totals");
    } else if (header.isRepeatedBy(raw)) {
      setAside.add(row, null, "repeating the header");
    } else if (!header.reader().isDelimited()
        || raw.isBlankFrom(header.width())
        || namesExtraCell(raw)) {
      action.accept(row);
    } else {
      String advice = "put quotes around a value that holds the separator";
      row.error(null, "has more cells than the header; " + advice);
    }
  }

  /** Whether the one cell beyond the header is in a column that was named by its letters. */
  private boolean namesExtraCell(RawRow raw) {
    return positions.containsValue(header.width()) && raw.isBlankFrom(header.width() + 1);
  }
}
