package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberCleaner;
import org.vendplan.formats.value.NumberParser;

/** The row of a sheet that names its columns, and the way to read the rows under it. */
public final class HeaderRow {
  private static final int TITLE_ROWS = 50;
  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]\\s*(\\p{L}+)\\s*[)\\]）]$");

  private final TableSource sheet;
  private final TableSource.Reading reading;
  private final RawRow line;

  private HeaderRow(TableSource sheet, TableSource.Reading reading, RawRow line) {
    this.sheet = sheet;
    this.reading = reading;
    this.line = line;
  }

  /** The first row, in any dialect, with the most known names. Empty after an error. */
  public static Optional<HeaderRow> find(
      TableSource sheet, ToLongFunction<HeaderRow> knownNames, InputProblems problems) {
    try {
      HeaderRow best = null;
      long bestScore = -1;
      RuntimeException fault = null;
      for (TableSource.Reading reading : sheet.readings(problems)) {
        try (Stream<RawRow> lines = reading.dialect().lines()) {
          for (Iterator<RawRow> top =
                  lines.filter(line -> !line.isBlankFrom(0)).limit(TITLE_ROWS).iterator();
              top.hasNext(); ) {
            HeaderRow header = new HeaderRow(sheet, reading, top.next());
            long known = knownNames.applyAsLong(header);
            // Where no name is known, the widest row is the one to show to the user.
            long score = known > 0 ? known << Integer.SIZE : header.line.cells().size();
            best = score > bestScore ? header : best;
            bestScore = Math.max(score, bestScore);
          }
        } catch (UncheckedIOException | CsvParseException wrongDialect) {
          fault = fault == null ? wrongDialect : fault;
        }
      }
      return conclude(sheet, best, bestScore <= 1 ? fault : null, problems);
    } catch (IOException e) {
      return conclude(sheet, null, e, problems);
    }
  }

  private static Optional<HeaderRow> conclude(
      TableSource sheet,
      @Nullable HeaderRow best,
      @Nullable Exception fault,
      InputProblems problems) {
    if (best == null || fault != null) {
      problems.error(InputProblem.in(sheet.name(), fault == null ? "is empty" : unreadable(fault)));
      return Optional.empty();
    }
    if (!best.reading.remark().isEmpty()) {
      problems.warn(InputProblem.in(sheet.name(), best.reading.remark()));
    }
    return Optional.of(best);
  }

  public List<String> names() {
    return IntStream.range(0, line.cells().size()).mapToObj(line::cell).toList();
  }

  /** A name spelled exactly so wins over those that differ in case, spacing or a currency. */
  public List<Integer> positions(String column) {
    List<Integer> found = where(column::equals);
    String key = NameNormalizer.key(column);
    if (found.isEmpty() && !key.isEmpty()) {
      found = where(name -> NameNormalizer.key(name).equals(key));
    }
    return found.isEmpty() && !key.isEmpty()
        ? where(name -> NameNormalizer.key(withoutUnit(name)).equals(key))
        : found;
  }

  /** The first rows, as far as they can be read. Reading the table reports any fault. */
  public List<RawRow> sample(int rows) {
    List<RawRow> sample = new ArrayList<>();
    long[] room = {4L * InputLimits.LINE_BYTES};
    try (Stream<RawRow> lines = body()) {
      lines
          .limit(rows)
          .takeWhile(row -> room[0] > 0)
          .forEach(
              row -> {
                row.cells().forEach(cell -> room[0] -= cell.length() + 16L);
                sample.add(row);
              });
      return sample;
    } catch (UncheckedIOException | CsvParseException reportedLater) {
      return sample;
    }
  }

  public InputProblem problem(@Nullable String column, String cause) {
    return new InputProblem(sheet.name(), line.number(), column, cause);
  }

  /** The names, for a message. */
  public String listed() {
    return names().stream()
        .limit(40)
        .map(name -> name.length() > 60 ? name.substring(0, 60) + "..." : name)
        .collect(Collectors.joining(", "));
  }

  long row() {
    return line.number();
  }

  String file() {
    return sheet.name();
  }

  int width() {
    return line.cells().size();
  }

  /** As where one export was pasted under another. */
  boolean isRepeatedBy(RawRow row) {
    for (int i = 0; i < width(); i++) {
      if (!row.cell(i).equals(line.cell(i))) {
        return false;
      }
    }
    return true;
  }

  /** The numbers of a table with these columns. */
  NumberParser numbers(Collection<Integer> columns) {
    return new NumberParser(
        () -> {
          if (sheet.notation().decimalMark() != NumberParser.UNKNOWN) {
            return sheet.notation().decimalMark();
          }
          try (Stream<RawRow> lines = body()) {
            return NumberParser.markIn(
                lines.flatMap(row -> columns.stream().map(row::cell)),
                reading.dialect().usualDecimalMark());
          }
        });
  }

  /** The caller closes the stream. */
  Stream<RawRow> body() {
    try {
      return reading
          .dialect()
          .lines()
          .filter(row -> row.number() > line.number() && !row.isBlankFrom(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String unreadable(Exception fault) {
    Throwable cause = fault;
    while ((cause instanceof UncheckedIOException || cause instanceof CsvParseException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage());
    if (message.contains("maximum buffer size")) {
      message = "a quote is never closed";
    }
    return "cannot be read: "
        + (cause instanceof AccessDeniedException ? "permission denied" : message);
  }

  private static String withoutUnit(String name) {
    Matcher unit = BRACKETED.matcher(name);
    return unit.find() && NumberCleaner.isUnit(unit.group(1))
        ? name.substring(0, unit.start())
        : name;
  }

  private List<Integer> where(Predicate<String> test) {
    return IntStream.range(0, width()).filter(i -> test.test(line.cell(i))).boxed().toList();
  }
}
