package org.vendplan.intake.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.table.CsvOutput;

/**
 * The zip into which a network's files are written. A table without rows, or an empty text, is left
 * out.
 */
record NetworkZip(ZipOutputStream zip) {

  void table(String name, String header, Stream<Object[]> rows) throws IOException {
    Iterator<Object[]> remaining = rows.iterator();
    if (remaining.hasNext()) {
      tableEvenIfEmpty(name, header, remaining);
    }
  }

  void tableEvenIfEmpty(String name, String header, Iterator<Object[]> rows) throws IOException {
    zip.putNextEntry(new ZipEntry(name + ".csv"));
    try (var csv = new CsvOutput(zip, header)) {
      rows.forEachRemaining(csv::row);
    }
  }

  void text(String name, String text) throws IOException {
    if (!text.isEmpty()) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
  }

  /** Null is an empty cell, and a number keeps all its digits. */
  static Object[] row(@Nullable Object... cells) {
    return Stream.of(cells)
        .map(
            cell ->
                cell instanceof Double number
                    ? new CsvOutput.FormattedNumber(SettingsWriter.digits(number))
                    : Objects.requireNonNullElse(cell, ""))
        .toArray();
  }
}
