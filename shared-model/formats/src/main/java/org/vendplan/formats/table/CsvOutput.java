package org.vendplan.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.Arrays;
import java.util.List;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberFormats;

/** Writes a UTF-8 table in which no text can run as a formula. It leaves its stream open. */
public final class CsvOutput implements Closeable {
  private final CsvWriter csv;

  public CsvOutput(OutputStream out, List<String> header) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(header);
  }

  /** A number that is already written out, and may begin with a minus sign. */
  public record FormattedNumber(String digits) {
    public static FormattedNumber fixed(double value, int places) {
      return new FormattedNumber(NumberFormats.fixed(value, places));
    }
  }

  public void row(Object... cells) {
    csv.writeRecord(Arrays.stream(cells).map(CsvOutput::text).toArray(String[]::new));
  }

  @Override
  public void close() throws IOException {
    csv.flush();
  }

  private static String text(Object cell) {
    if (cell instanceof FormattedNumber figure) {
      return figure.digits();
    }
    if (cell instanceof Double number) {
      return NumberFormats.plain(number);
    }
    return cell instanceof Number ? cell.toString() : NameNormalizer.guard(cell.toString());
  }
}
