package org.vendplan.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.Problems;

/** One sheet of an xlsx workbook. Its numbers and dates become plain and ISO text. */
public record Worksheet(String name, Content workbook, int index) implements Sheet, Sheet.Dialect {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dyh]|m:s");

  /** The names of a workbook's sheets, in order. */
  public static List<String> namesIn(Content workbook) throws IOException {
    try (ReadableWorkbook book = open(workbook)) {
      return book.getSheets().map(sheet -> sheet.getName()).toList();
    }
  }

  @Override
  public List<Dialect> dialects(Problems problems) {
    return List.of(this);
  }

  @Override
  public char usualDecimalMark() {
    return '.';
  }

  @Override
  public Stream<Line> lines() throws IOException {
    // The workbook is held in memory, so it needs no closing.
    return open(workbook)
        .getSheet(index)
        .orElseThrow(() -> new IOException("the workbook has no sheet"))
        .openStream()
        .map(row -> new Line(row.getRowNum(), row.stream().map(Worksheet::text).toList()));
  }

  private static ReadableWorkbook open(Content workbook) throws IOException {
    try (InputStream in = workbook.open()) {
      return new ReadableWorkbook(in, new ReadingOptions(true, false));
    } catch (RuntimeException e) {
      throw new IOException("it is not an xlsx workbook", e);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return cell.getText();
    }
    if (!isDate(cell)) {
      return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
    if (number.doubleValue() <= 1) {
      return LocalTime.MIDNIGHT.plusSeconds(Math.round(number.doubleValue() * 86_400)).toString();
    }
    LocalDateTime time = cell.asDate();
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DATE_LETTERS.matcher(LITERALS.matcher(format).replaceAll("")).find();
  }
}
