package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A table in text, with commas, semicolons, tabs or bars between its cells. */
record Separated(Text text, char separator, char usualDecimalMark) implements Sheet.Dialect {
  static List<Separated> all(Text text) {
    return List.of(
        new Separated(text, ',', '.'),
        new Separated(text, ';', ','),
        new Separated(text, '\t', Numbers.UNKNOWN),
        new Separated(text, '|', Numbers.UNKNOWN));
  }

  @Override
  public Stream<Line> lines() throws IOException {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(separator != '\t')
        .maxBufferSize(Limits.LINE_BYTES)
        .ofCsvRecord(text.reader())
        .stream()
        .map(row -> Limits.checked(new Line(row.getStartingLineNumber(), row.getFields())));
  }
}
