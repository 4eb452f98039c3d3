package org.vendplan.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Its numbers are read as plain text, and its dates as ISO text. */
final class XlsxWorksheet implements RowReader {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern CLOCK_LETTERS = Pattern.compile("(?i)h|m:s");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]");
  private static final double LAST_SERIAL_DAY = 2_958_465;

  private final XlsxWorkbook workbook;
  private final int index;
  private final Map<String, DisplayedAs> displayByFormat = new HashMap<>();

  private enum DisplayedAs {
    NUMBER,
    DATE,
    TIME
  }

  XlsxWorksheet(XlsxWorkbook workbook, int index) {
    this.workbook = workbook;
    this.index = index;
  }

  @Override
  public char usualDecimalMark() {
    return '.';
  }

  @Override
  public Stream<RawRow> rows() throws IOException {
    var rows = workbook.rowsOfSheet(index);
    var iterator = rows.iterator();
    return Stream.generate(() -> next(iterator))
        .takeWhile(Optional::isPresent)
        .map(row -> row.orElseThrow().checkLimits())
        .onClose(rows::close);
  }

  /** The library fails on a damaged sheet with all kinds of unchecked exceptions. */
  private Optional<RawRow> next(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
    try {
      return Optional.ofNullable(rows.hasNext() ? rows.next() : null)
          .map(row -> new RawRow(row.getRowNum(), row.stream().map(this::text).toList()));
    } catch (RuntimeException e) {
      throw new UncheckedIOException(XlsxWorkbook.damaged(e));
    }
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    double value = number.doubleValue();
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    DisplayedAs display = displayByFormat.computeIfAbsent(format, XlsxWorksheet::displayOf);
    if (display == DisplayedAs.NUMBER || value < 0 || value > LAST_SERIAL_DAY) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    if (value <= 1) {
      return LocalTime.MIDNIGHT.plusSeconds(Math.round(value * 86_400)).toString();
    }
    boolean dateOnly = display == DisplayedAs.DATE && value == Math.rint(value);
    return dateOnly ? cell.asDate().toLocalDate().toString() : cell.asDate().toString();
  }

  private static DisplayedAs displayOf(String format) {
    String letters = LITERALS.matcher(format).replaceAll("");
    if (CLOCK_LETTERS.matcher(letters).find()) {
      return DisplayedAs.TIME;
    }
    return DATE_LETTERS.matcher(letters).find() ? DisplayedAs.DATE : DisplayedAs.NUMBER;
  }
}
