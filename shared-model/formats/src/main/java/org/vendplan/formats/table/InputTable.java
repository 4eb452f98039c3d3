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
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NumberParser;

/** A sheet whose columns have been found. Its rows stream, and can be read again. */
public final class InputTable {
  private final HeaderRow header;
  private final Map<String, Integer> positions;
  private final NumberParser numbers;
  private final TotalsRowDetector totals;
  private final InputProblems problems;

  private InputTable(
      HeaderRow header,
      Map<String, Integer> positions,
      NumberParser numbers,
      TotalsRowDetector totals,
      InputProblems problems) {
    this.header = header;
    this.positions = positions;
    this.numbers = numbers;
    this.totals = totals;
    this.problems = problems;
  }

  /** Finds the dialect and the row that name most of the columns. Empty after an error. */
  public static Optional<InputTable> open(
      TableSource sheet, ExpectedColumns columns, InputProblems problems) {
    return HeaderRow.find(
            sheet,
            header ->
                columns.all().stream()
                    .filter(column -> !header.positions(column).isEmpty())
                    .count(),
            problems)
        .flatMap(header -> under(header, columns, problems));
  }

  /** Empty after an error. */
  public static Optional<InputTable> under(
      HeaderRow header, ExpectedColumns columns, InputProblems problems) {
    long before = problems.errorCount();
    Map<String, Integer> positions = new HashMap<>();
    for (String column : columns.all()) {
      List<Integer> found = header.positions(column);
      if (found.size() > 1) {
        problems.error(header.problem(column, "stands in the header more than once"));
      } else if (found.size() == 1) {
        positions.put(column, found.get(0));
      } else if (columns.required().contains(column)) {
        problems.error(header.problem(column, "is missing; the header has " + header.listed()));
      }
    }
    if (problems.errorCount() > before) {
      return Optional.empty();
    }
    NumberParser numbers = header.numbers(positions.values());
    List<Integer> required =
        columns.required().stream().map(column -> positions.getOrDefault(column, -1)).toList();
    return Optional.of(
        new InputTable(
            header,
            positions,
            numbers,
            new TotalsRowDetector(required, header::body, numbers),
            problems));
  }

  /** The same table for a first look, whose problems the real reading will report. */
  public InputTable quietly() {
    return new InputTable(header, positions, numbers, totals, new InputProblems());
  }

  public String name() {
    return header.file();
  }

  public boolean has(String column) {
    return positions.containsKey(column);
  }

  public InputProblem headerProblem(@Nullable String column, String cause) {
    return header.problem(column, cause);
  }

  /** A misspelt optional column would otherwise be passed over in silence. */
  public InputTable warnOfOtherColumns() {
    List<String> names = header.names();
    for (int i = 0; i < names.size(); i++) {
      if (!positions.containsValue(i) && !names.get(i).isEmpty()) {
        problems.warn(headerProblem(names.get(i), "is not a known column, and is ignored"));
      }
    }
    return this;
  }

  /**
   * Gives each row but totals and repeated headers to the reader. False if the sheet breaks off.
   */
  public boolean forEach(Consumer<TableRow> reader) {
    SetAsideRows setAside = new SetAsideRows();
    try (Stream<RawRow> lines = header.body()) {
      lines.forEach(
          line -> {
            TableRow row = new TableRow(name(), line, positions, numbers, problems);
            if (totals.isTotals(line)) {
              setAside.add(row, null, "of totals");
            } else if (header.isRepeatedBy(line)) {
              setAside.add(row, null, "repeating the header");
            } else if (line.isBlankFrom(header.width())) {
              reader.accept(row);
            } else {
              row.error(
                  null,
                  "has more cells than the header; put quotes around a value that holds the"
                      + " separator");
            }
          });
      setAside.report(name()).forEach(problems::warn);
      return true;
    } catch (UncheckedIOException | CsvParseException e) {
      problems.error(InputProblem.in(name(), HeaderRow.unreadable(e)));
      return false;
    }
  }
}
