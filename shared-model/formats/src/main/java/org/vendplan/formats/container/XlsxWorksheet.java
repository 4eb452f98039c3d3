package org.vendplan.formats.container;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a sheet of an xlsx workbook. The library fails on damage with any unchecked
 * exception.
 */
final class XlsxWorksheet implements RowCursor {
  private final ReadableWorkbook book;
  private final Iterator<Row> rows;
  private final NumberCellFormatter numbers;
  private long number;

  XlsxWorksheet(ReadableWorkbook book, int index) throws IOException {
    this.book = book;
    numbers = new NumberCellFormatter(book.isDate1904());
    try {
      rows = book.getSheet(index).orElseThrow().openStream().iterator();
    } catch (IOException | RuntimeException e) {
      book.close();
      throw XlsxWorkbook.damaged(e);
    }
  }

  @Override
  public @Nullable RawRow next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      Row row = rows.next();
      // The library counts rows that state no number from 0.
      number = Math.max(number + 1, row.getRowNum());
      return new RawRow(number, row.stream().map(this::text).toList());
    } catch (RuntimeException e) {
      throw XlsxWorkbook.damaged(e);
    }
  }

  @Override
  public void close() throws IOException {
    book.close();
  }

  private String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    return cell.getValue() instanceof BigDecimal value
        ? numbers.text(value.doubleValue(), cell.getDataFormatString())
        : cell.getText();
  }
}
