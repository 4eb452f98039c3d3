package org.vendplan.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.formats.value.NumberRange;

/** Reads a table of products and prices into lines such as "cola=1.5", or refuses it. */
public final class PriceTableFixture {
  public final InputProblems problems = new InputProblems();

  public List<String> read(byte[] bytes, FileNotation notation) throws IOException {
    var source = TableSource.of("t.csv", () -> new ByteArrayInputStream(bytes), notation);
    List<String> lines = new ArrayList<>();
    InputTable.open(source, ExpectedColumns.required("product", "price"), problems)
        .ifPresent(table -> table.forEach(row -> lines.add(line(row))));
    problems.throwIfErrors();
    return lines;
  }

  public List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), new FileNotation());
  }

  public static TableSource source(String text) throws IOException {
    return TableSource.of("t.csv", () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  public static byte[] zip(String name, String text) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  private static String line(TableRow row) {
    return row.name("product")
        + "="
        + NumberFormats.plain(row.decimal("price", NumberRange.SIGNED));
  }
}
