package org.vendplan.formats.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.InputLimits;

/** One sheet of a workbook. Its numbers and dates become plain and ISO text. */
final class XlsxWorksheet implements TableSource.Dialect {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern CLOCK_LETTERS = Pattern.compile("(?i)h|m:s");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]");
  private static final double LAST_SERIAL_DAY = 2_958_465;

  private final XlsxWorkbook workbook;
  private final int index;
  private final Map<String, Shown> formats = new HashMap<>();

  private enum Shown {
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
  public Stream<RawRow> lines() throws IOException {
    var rows = workbook.rows(index);
    var source = rows.iterator();
    // The library fails on a damaged sheet with all kinds of unchecked exceptions.
    Supplier<Optional<RawRow>> next =
        () -> {
          try {
            return source.hasNext()
                ? Optional.of(source.next())
                    .map(row -> new RawRow(row.getRowNum(), row.stream().map(this::text).toList()))
                : Optional.empty();
          } catch (RuntimeException e) {
            throw new UncheckedIOException(XlsxWorkbook.damaged(e));
          }
        };
    return Stream.generate(next)
        .takeWhile(Optional::isPresent)
        .map(line -> InputLimits.checked(line.orElseThrow()))
        .onClose(rows::close);
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    double value = number.doubleValue();
    Shown shown =
        formats.computeIfAbsent(
            requireNonNullElse(cell.getDataFormatString(), ""), XlsxWorksheet::shown);
    if (shown == Shown.NUMBER || value < 0 || value > LAST_SERIAL_DAY) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    if (value <= 1) {
      return LocalTime.MIDNIGHT.plusSeconds(Math.round(value * 86_400)).toString();
    }
    LocalDateTime time = cell.asDate();
    return shown == Shown.DATE && value == Math.rint(value)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private static Shown shown(String format) {
    String letters = LITERALS.matcher(format).replaceAll("");
    if (CLOCK_LETTERS.matcher(letters).find()) {
      return Shown.TIME;
    }
    return DATE_LETTERS.matcher(letters).find() ? Shown.DATE : Shown.NUMBER;
  }
}
