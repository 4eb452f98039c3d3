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
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;

/** The row of a sheet that names its columns, and the way to read the rows under it. */
public final class Header {
  private static final int TITLE_ROWS = 50;
  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]\\s*(\\p{L}+)\\s*[)\\]）]$");

  private final Sheet sheet;
  private final Sheet.Reading reading;
  private final Line line;

  private Header(Sheet sheet, Sheet.Reading reading, Line line) {
    this.sheet = sheet;
    this.reading = reading;
    this.line = line;
  }

  /** The first row, in any dialect, with the most known names. Empty after an error. */
  public static Optional<Header> find(
      Sheet sheet, ToLongFunction<Header> knownNames, Problems problems) {
    try {
      Header best = null;
      long bestScore = -1;
      RuntimeException fault = null;
      for (Sheet.Reading reading : sheet.readings(problems)) {
        try (Stream<Line> lines = reading.dialect().lines()) {
          for (Iterator<Line> top =
                  lines.filter(line -> !line.isBlankFrom(0)).limit(TITLE_ROWS).iterator();
              top.hasNext(); ) {
            Header header = new Header(sheet, reading, top.next());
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

  private static Optional<Header> conclude(
      Sheet sheet, @Nullable Header best, @Nullable Exception fault, Problems problems) {
    if (best == null || fault != null) {
      problems.error(Problem.in(sheet.name(), fault == null ? "is empty" : unreadable(fault)));
      return Optional.empty();
    }
    if (!best.reading.remark().isEmpty()) {
      problems.warn(Problem.in(sheet.name(), best.reading.remark()));
    }
    return Optional.of(best);
  }

  public List<String> names() {
    return IntStream.range(0, line.cells().size()).mapToObj(line::cell).toList();
  }

  /** A name spelled exactly so wins over those that differ in case, spacing or a currency. */
  public List<Integer> positions(String column) {
    List<Integer> found = where(column::equals);
    String key = Names.key(column);
    if (found.isEmpty() && !key.isEmpty()) {
      found = where(name -> Names.key(name).equals(key));
    }
    return found.isEmpty() && !key.isEmpty()
        ? where(name -> Names.key(withoutUnit(name)).equals(key))
        : found;
  }

  /** The first rows, as far as they can be read. Reading the table reports any fault. */
  public List<Line> sample(int rows) {
    List<Line> sample = new ArrayList<>();
    long[] room = {4L * Limits.LINE_BYTES};
    try (Stream<Line> lines = body()) {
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

  public Problem problem(@Nullable String column, String cause) {
    return new Problem(sheet.name(), line.number(), column, cause);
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
  boolean isRepeatedBy(Line row) {
    for (int i = 0; i < width(); i++) {
      if (!row.cell(i).equals(line.cell(i))) {
        return false;
      }
    }
    return true;
  }

  /** The numbers of a table with these columns. */
  Numbers numbers(Collection<Integer> columns) {
    return new Numbers(
        () -> {
          if (sheet.notation().decimalMark() != Numbers.UNKNOWN) {
            return sheet.notation().decimalMark();
          }
          try (Stream<Line> lines = body()) {
            return Numbers.markIn(
                lines.flatMap(row -> columns.stream().map(row::cell)),
                reading.dialect().usualDecimalMark());
          }
        });
  }

  /** The caller closes the stream. */
  Stream<Line> body() {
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
    return unit.find() && Digits.isUnit(unit.group(1)) ? name.substring(0, unit.start()) : name;
  }

  private List<Integer> where(Predicate<String> test) {
    return IntStream.range(0, width()).filter(i -> test.test(line.cell(i))).boxed().toList();
  }
}
