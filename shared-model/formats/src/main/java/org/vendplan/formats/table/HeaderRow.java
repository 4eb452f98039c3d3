package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.container.RowReader;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** The row of a table that names its columns, with the reader for the rows under it. */
public record HeaderRow(TableSource source, RowReader reader, RawRow row) {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]\\s*(\\p{L}+)\\s*[)\\]）]$");
  private static final Pattern COLUMN_LETTERS = Pattern.compile("[A-Z]{1,2}");
  private static final int MAX_NAMES_LISTED = 40;
  private static final long MAX_SAMPLE_BYTES = 4L * InputLimits.ROW_BYTES;
  private static final long BYTES_PER_CELL = 16;

  public List<String> names() {
    return IntStream.range(0, width()).mapToObj(row::cell).toList();
  }

  /**
   * A name spelled exactly so wins over those that differ in case, spacing or a currency. Failing
   * those, capital letters such as D name a column as a spreadsheet does.
   */
  public List<Integer> positions(String column) {
    List<Integer> found = positionsWhere(column::equals);
    String key = NameNormalizer.key(column);
    if (found.isEmpty() && !key.isEmpty()) {
      found = positionsWhere(name -> NameNormalizer.key(name).equals(key));
    }
    if (found.isEmpty() && !key.isEmpty()) {
      found = positionsWhere(name -> NameNormalizer.key(withoutUnit(name)).equals(key));
    }
    return found.isEmpty() && COLUMN_LETTERS.matcher(column).matches()
        ? positionOfLetters(column)
        : found;
  }

  /** A column's header, or where it has none its letters, as a spreadsheet shows them. */
  public String nameAt(int position) {
    return row.cell(position).isEmpty() ? lettersAt(position) : row.cell(position);
  }

  /** The rows above the header, such as a report's title and period. */
  public List<RawRow> titles() {
    try (Stream<RawRow> rows = reader.rows()) {
      return rows.takeWhile(above -> above.number() < number())
          .filter(above -> !above.isBlankFrom(0))
          .toList();
    } catch (IOException | UncheckedIOException | CsvParseException reportedLater) {
      return List.of();
    }
  }

  /** The same table with another header, and with the rows under it changed on their way. */
  public HeaderRow reshaped(List<String> names, UnaryOperator<Stream<RawRow>> changeBody) {
    List<RawRow> titles = titles();
    RowReader changed =
        reader.reshaped(
            rows -> Stream.concat(titles.stream(), changeBody.apply(rows.filter(this::isInBody))));
    return new HeaderRow(source, changed, new RawRow(number(), names));
  }

  public boolean has(String column) {
    return !positions(column).isEmpty();
  }

  /** The first rows, as far as they can be read. Reading the table reports any fault. */
  public List<RawRow> sample(int maxRows) {
    List<RawRow> sample = new ArrayList<>();
    try (Stream<RawRow> body = body()) {
      var rows = body.limit(maxRows).iterator();
      for (long bytes = 0; bytes < MAX_SAMPLE_BYTES && rows.hasNext(); ) {
        RawRow next = rows.next();
        sample.add(next);
        bytes += next.cells().stream().mapToLong(cell -> cell.length() + BYTES_PER_CELL).sum();
      }
      return sample;
    } catch (UncheckedIOException | CsvParseException reportedLater) {
      return sample;
    }
  }

  public InputProblem problem(@Nullable String column, String cause) {
    return new InputProblem(source.name(), number(), column, cause);
  }

  public InputProblem missing(String column) {
    return problem(column, "is missing; the header has " + listedNames());
  }

  public String listedNames() {
    return String.join(
        ", ", names().stream().limit(MAX_NAMES_LISTED).map(BadValueException::shortened).toList());
  }

  long number() {
    return row.number();
  }

  public int width() {
    return row.cells().size();
  }

  /** A header comes again where one export was pasted under another. */
  public boolean isRepeatedBy(RawRow other) {
    for (int i = 0; i < width(); i++) {
      if (!other.cell(i).equals(row.cell(i))) {
        return false;
      }
    }
    return true;
  }

  /** The stated decimal mark, else the one that these columns show. */
  char decimalMark(Collection<Integer> columns) {
    if (source.notation().decimalMark() != NumberParser.UNKNOWN) {
      return source.notation().decimalMark();
    }
    try (Stream<RawRow> body = body()) {
      Stream<String> cells = body.flatMap(next -> columns.stream().map(next::cell));
      return NumberParser.findDecimalMark(cells, reader.usualDecimalMark());
    }
  }

  /** The rows under the header, without blank ones. The caller closes the stream. */
  Stream<RawRow> body() {
    try {
      return reader.rows().filter(this::isInBody);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean isInBody(RawRow other) {
    return other.number() > number() && !other.isBlankFrom(0);
  }

  /** Only the first column beyond the header's last may lack a name, since ID is a header too. */
  private List<Integer> positionOfLetters(String letters) {
    return IntStream.rangeClosed(0, width())
        .filter(i -> lettersAt(i).equals(letters))
        .boxed()
        .toList();
  }

  private static String lettersAt(int position) {
    String last = String.valueOf((char) ('A' + position % 26));
    return position < 26 ? last : lettersAt(position / 26 - 1) + last;
  }

  private static String withoutUnit(String name) {
    Matcher unit = BRACKETED.matcher(name);
    return unit.find() && NumberParser.isUnit(unit.group(1))
        ? name.substring(0, unit.start())
        : name;
  }

  private List<Integer> positionsWhere(Predicate<String> test) {
    return IntStream.range(0, width()).filter(i -> test.test(row.cell(i))).boxed().toList();
  }
}
