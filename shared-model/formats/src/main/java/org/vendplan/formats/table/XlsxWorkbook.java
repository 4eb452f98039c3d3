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

/** An xlsx workbook within the {@link InputLimits}. Its sheets stream from the disk. */
public final class XlsxWorkbook {
  private final FileContent content;

  private XlsxWorkbook(FileContent content) {
    this.content = content;
  }

  /** Each sheet by its name, in order. */
  public static Map<String, TableSource.Dialect> sheetsOf(FileContent content) throws IOException {
    XlsxWorkbook workbook = new XlsxWorkbook(content);
    Path file = workbook.onDisk();
    try (SizeLimitedZip archive = SizeLimitedZip.open(file)) {
      if (!archive.isWorkbook()) {
        throw new IOException(
            "it is a zip, but not an xlsx workbook; unpack it, or save it as xlsx or CSV");
      }
      for (Map.Entry<String, FileContent> part : archive.entries().entrySet()) {
        XlsxPartPrescan.check(part.getKey(), part.getValue());
      }
      try (ReadableWorkbook book = read(file)) {
        Map<String, TableSource.Dialect> sheets = new LinkedHashMap<>();
        book.getSheets()
            .forEach(
                sheet ->
                    sheets.put(
                        String.valueOf(sheet.getName()),
                        new XlsxWorksheet(workbook, sheet.getIndex())));
        return sheets;
      }
    } finally {
      workbook.release(file);
    }
  }

  /** The caller closes the stream. */
  Stream<org.dhatim.fastexcel.reader.Row> rows(int index) throws IOException {
    Path file = onDisk();
    ReadableWorkbook book;
    try {
      book = read(file);
    } finally {
      // An open file stays readable after it is deleted.
      release(file);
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

  private static ReadableWorkbook read(Path file) throws IOException {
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

  private void release(Path file) throws IOException {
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
