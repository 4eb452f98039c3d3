package org.vendplan.formats.container;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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
    Stream<RawRow> rows =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .allowUnclosedQuote(false)
            .trimWhitespacesAroundQuotes(separator != '\t')
            .maxBufferSize(InputLimits.ROW_BYTES)
            .ofCsvRecord(
                text.hasQuotes() ? new StrayQuoteRepairer(text.reader(), separator) : text.reader())
            .stream()
            .map(row -> new RawRow(row.getStartingLineNumber(), row.getFields()).checkLimits());
    return text.hasQuotes() ? rows.mapMulti(this::freeSwallowedRows) : rows;
  }

  @Override
  public boolean isDelimited() {
    return true;
  }

  /**
   * A quote that opens a name runs on to the next one, as from "Sub 6 to Sub 12". That has happened
   * if, taken as text, it leaves several lines that each have as many cells as this row.
   */
  private void freeSwallowedRows(RawRow row, Consumer<RawRow> rows) {
    int width = row.cells().size();
    String mark = String.valueOf(separator);
    for (int i = 0; i < width; i++) {
      String cell = row.cells().get(i);
      if (cell.indexOf('\n') >= 0 && width > 1) {
        List<String> lines =
            String.join(mark, row.with(i, '"' + cell + '"').cells()).lines().toList();
        List<RawRow> freed = new ArrayList<>();
        lines.forEach(
            line ->
                freed.add(
                    new RawRow(
                        row.number() + freed.size(),
                        List.of(line.split(Pattern.quote(mark), -1)))));
        if (freed.stream().allMatch(line -> line.cells().size() == width)) {
          freed.forEach(rows);
          return;
        }
      }
    }
    rows.accept(row);
  }
}
