package org.vendplan.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.SizeLimitedZip;

/** An xlsx workbook within the input limits. Its sheets stream from the disk. */
public record XlsxWorkbook(FileContent content) {
  /** Each sheet by its name, in order. */
  public static Map<String, RowReader> sheetsOf(FileContent content) throws IOException {
    var workbook = new XlsxWorkbook(content);
    Path file = workbook.onDisk();
    try (SizeLimitedZip zip = SizeLimitedZip.open(file)) {
      if (!zip.isWorkbook()) {
        throw new IOException(
            "it is a zip, but not an xlsx workbook; unpack it, or save it as xlsx or CSV");
      }
      for (Map.Entry<String, FileContent> part : zip.entries().entrySet()) {
        XlsxPartPrescan.checkLimits(part.getKey(), part.getValue());
      }
      try (ReadableWorkbook book = open(file)) {
        Map<String, RowReader> sheets = new LinkedHashMap<>();
        for (var sheet : book.getSheets().toList()) {
          sheets.put(
              String.valueOf(sheet.getName()), new XlsxWorksheet(workbook, sheet.getIndex()));
        }
        return sheets;
      }
    } finally {
      workbook.deleteIfCopy(file);
    }
  }

  /** The caller closes the stream. */
  Stream<org.dhatim.fastexcel.reader.Row> rowsOfSheet(int index) throws IOException {
    Path file = onDisk();
    ReadableWorkbook book;
    try {
      book = open(file);
    } finally {
      // An open file stays readable after it is deleted.
      deleteIfCopy(file);
    }
    try {
      return book.getSheet(index).orElseThrow().openStream().onClose(() -> close(book));
    } catch (IOException | RuntimeException e) {
      book.close();
      throw damaged(e);
    }
  }

  static IOException damaged(Exception cause) {
    return new IOException("the workbook is damaged; save it again as xlsx or CSV", cause);
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** A workbook inside a zip is copied out, since its parts are not read in order. */
  private Path onDisk() throws IOException {
    if (content.file().isPresent()) {
      return content.file().get();
    }
    Path copy = Files.createTempFile("vendplan", ".xlsx");
    try (InputStream in = content.open();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      return copy;
    } catch (IOException e) {
      Files.delete(copy);
      throw e;
    }
  }

  private void deleteIfCopy(Path file) throws IOException {
    if (content.file().isEmpty()) {
      Files.delete(file);
    }
  }

  private static void close(ReadableWorkbook book) {
    try {
      book.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
