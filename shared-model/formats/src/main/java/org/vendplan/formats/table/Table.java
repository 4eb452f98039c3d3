package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;

/** A sheet whose header has been found. Its rows stream, and can be read again. */
public final class Table {
  private static final int TITLE_ROWS = 20;
  private static final int SAMPLE_ROWS = 2000;

  private final String name;
  private final Sheet.Dialect dialect;
  private final Line header;
  private final Problems problems;
  private final Map<String, Integer> positions = new HashMap<>();

  private Table(
      String name, Sheet.Dialect dialect, Line header, Columns columns, Problems problems) {
    this.name = name;
    this.dialect = dialect;
    this.header = header;
    this.problems = problems;
    columns.all().stream()
        .filter(column -> !matches(column).isEmpty())
        .forEach(column -> positions.put(column, matches(column).get(0)));
  }

  /** Finds the dialect and the row that name most of the columns. Empty after an error. */
  public static Optional<Table> open(Sheet sheet, Columns columns, Problems problems) {
    try {
      List<Table> candidates = new ArrayList<>();
      List<Sheet.Dialect> dialects = sheet.dialects(problems);
      RuntimeException fault = null;
      for (Sheet.Dialect dialect : dialects) {
        try (Stream<Line> lines = dialect.lines()) {
          lines
              .filter(line -> !line.isBlankFrom(0))
              .limit(TITLE_ROWS)
              .forEach(
                  line ->
                      candidates.add(new Table(sheet.name(), dialect, line, columns, problems)));
        } catch (RuntimeException wrongDialect) {
          fault = fault == null ? wrongDialect : fault;
        }
      }
      Optional<Table> best =
          candidates.stream()
              .max(
                  Comparator.<Table>comparingInt(t -> t.positions.size())
                      .thenComparingInt(t -> t.positions.isEmpty() ? t.header.cells().size() : 0));
      if (best.isEmpty()) {
        problems.error(Problem.in(sheet.name(), fault == null ? "is empty" : unreadable(fault)));
      }
      return best.filter(table -> table.hasEachOnce(columns));
    } catch (IOException e) {
      problems.error(Problem.in(sheet.name(), unreadable(e)));
      return Optional.empty();
    }
  }

  /** The same table for a first look, whose problems the real reading will report. */
  public Table quietly() {
    return new Table(
        name,
        dialect,
        header,
        new Columns(List.of(), List.copyOf(positions.keySet())),
        new Problems());
  }

  public String name() {
    return name;
  }

  public boolean has(String column) {
    return positions.containsKey(column);
  }

  public Problem headerProblem(@Nullable String column, String cause) {
    return new Problem(name, header.number(), column, cause);
  }

  /** A misspelt optional column would otherwise be passed over in silence. */
  public Table warnOfOtherColumns() {
    for (int i = 0; i < header.cells().size(); i++) {
      if (!positions.containsValue(i) && !header.cell(i).isEmpty()) {
        problems.warn(headerProblem(header.cell(i), "is not a known column, and is ignored"));
      }
    }
    return this;
  }

  /** Gives each row to the reader. False if the sheet could not be read to its end. */
  public boolean forEach(Consumer<Row> reader) {
    try (Stream<Line> sample = body();
        Stream<Line> lines = body()) {
      Numbers numbers =
          Numbers.seenIn(
              sample
                  .limit(SAMPLE_ROWS)
                  .flatMap(line -> positions.values().stream().map(line::cell)),
              dialect.usualDecimalMark());
      lines.forEach(
          line -> {
            Row row = new Row(name, line, positions, numbers, problems);
            if (line.isBlankFrom(header.cells().size())) {
              reader.accept(row);
            } else {
              row.error(
                  null,
                  "has more cells than the header; put quotes around a value that holds the"
                      + " separator");
            }
          });
      return true;
    } catch (IOException | UncheckedIOException | CsvParseException | ExcelReaderException e) {
      problems.error(Problem.in(name, unreadable(e)));
      return false;
    }
  }

  private Stream<Line> body() throws IOException {
    return dialect.lines().filter(line -> line.number() > header.number() && !line.isBlankFrom(0));
  }

  private boolean hasEachOnce(Columns columns) {
    long before = problems.errorCount();
    for (String column : columns.all()) {
      if (matches(column).size() > 1) {
        problems.error(headerProblem(column, "stands in the header more than once"));
      } else if (!has(column) && columns.required().contains(column)) {
        problems.error(
            headerProblem(
                column,
                "is missing; the header has "
                    + header.cells().stream().limit(40).collect(Collectors.joining(", "))));
      }
    }
    return problems.errorCount() == before;
  }

  /** A header spelled exactly so wins over those that differ in case or spacing. */
  private List<Integer> matches(String column) {
    List<Integer> exact = where(cell -> cell.equals(column));
    String key = Names.key(column);
    return !exact.isEmpty() || key.isEmpty() ? exact : where(cell -> Names.key(cell).equals(key));
  }

  private List<Integer> where(Predicate<String> test) {
    return IntStream.range(0, header.cells().size())
        .filter(i -> test.test(header.cell(i)))
        .boxed()
        .toList();
  }

  private static String unreadable(Exception e) {
    Throwable cause = e.getCause() instanceof CsvParseException ? e.getCause() : e;
    return "cannot be read: "
        + (e instanceof AccessDeniedException ? "permission denied" : cause.getMessage());
  }
}
