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
import org.vendplan.formats.value.FormulaGuard;
import org.vendplan.formats.value.NumberFormats;

/** Writes a UTF-8 table in which no text can run as a formula. It leaves its stream open. */
public final class CsvOutput implements Closeable {
  private final CsvWriter csv;

  public CsvOutput(OutputStream out, List<String> header) {
    var text = new OutputStreamWriter(out, UTF_8);
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
    csv.writeRecord(header);
  }

  /** Takes the header as the file shows it, with commas between the columns. */
  public CsvOutput(OutputStream out, String header) {
    this(out, List.of(header.split(",", -1)));
  }

  /** A number that is already text. Its minus sign must not be taken for the start of a formula. */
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
    if (cell instanceof FormattedNumber number) {
      return number.digits();
    }
    if (cell instanceof Double number) {
      return NumberFormats.plain(number);
    }
    return cell instanceof Number ? cell.toString() : FormulaGuard.add(cell.toString());
  }
}
