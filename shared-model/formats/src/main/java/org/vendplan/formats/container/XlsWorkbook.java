package org.vendplan.formats.container;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/**
 * A workbook in Excel's old binary format. It has at most 65,536 rows a sheet, and is read whole.
 */
final class XlsWorkbook {
  private final NumberCellFormatter numbers;

  private XlsWorkbook(boolean from1904) {
    numbers = new NumberCellFormatter(from1904);
  }

  static List<Sheet> sheetsOf(FileContent content) throws IOException {
    byte[] bytes = content.firstBytes((int) InputLimits.XLS_BYTES + 1);
    InputLimits.checkBytes(
        bytes.length, InputLimits.XLS_BYTES, "save it as xlsx or CSV; as xls it has");
    try (var book = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
      var reader = new XlsWorkbook(book.getInternalWorkbook().isUsing1904DateWindowing());
      List<Sheet> sheets = new ArrayList<>();
      for (int i = 0; i < book.getNumberOfSheets(); i++) {
        boolean hidden = book.isSheetHidden(i) || book.isSheetVeryHidden(i);
        sheets.add(new Sheet(book.getSheetName(i), hidden, reader.rowsOf(book.getSheetAt(i))));
      }
      return sheets;
    } catch (EncryptedDocumentException e) {
      throw new IOException("the workbook has a password; save it without one", e);
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "it is a damaged xls workbook, one from before Excel 97, or another Office file; save it"
              + " as xlsx or CSV",
          e);
    }
  }

  private RowReader rowsOf(HSSFSheet sheet) {
    List<RawRow> rows = new ArrayList<>();
    for (Row row : sheet) {
      var cells = IntStream.range(0, row.getLastCellNum()).mapToObj(i -> text(row.getCell(i)));
      rows.add(new RawRow(row.getRowNum() + 1L, cells.toList()));
    }
    RowReader inMemory =
        new RowReader() {
          @Override
          public Stream<RawRow> rows() {
            return rows.stream().map(RawRow::checkLimits);
          }

          @Override
          public char usualDecimalMark() {
            return '.';
          }
        };
    var ranges =
        sheet.getMergedRegions().stream()
            .map(
                range ->
                    new MergedCells.Range(
                        range.getFirstColumn(), range.getFirstRow() + 1L, range.getLastRow() + 1L));
    return MergedCells.applyTo(inMemory, ranges.toList());
  }

  private String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    boolean formula = cell.getCellType() == CellType.FORMULA;
    return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case STRING -> cell.getStringCellValue();
      case NUMERIC ->
          numbers.text(cell.getNumericCellValue(), cell.getCellStyle().getDataFormatString());
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      default -> "";
    };
  }
}
