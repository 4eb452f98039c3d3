package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NumberParser;

/** Reads a text with commas, semicolons, tabs or bars between its cells. */
record CsvDialect(EncodedText text, char separator, char usualDecimalMark) implements RowReader {
  static List<CsvDialect> all(EncodedText text) {
    return List.of(
        new CsvDialect(text, ',', '.'),
        new CsvDialect(text, ';', ','),
        new CsvDialect(text, '\t', NumberParser.UNKNOWN),
        new CsvDialect(text, '|', NumberParser.UNKNOWN));
  }

  @Override
  public Stream<RawRow> rows() throws IOException {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(separator != '\t')
        .maxBufferSize(InputLimits.ROW_BYTES)
        .ofCsvRecord(text.reader())
        .stream()
        .map(row -> new RawRow(row.getStartingLineNumber(), row.getFields()).checkLimits());
  }
}
