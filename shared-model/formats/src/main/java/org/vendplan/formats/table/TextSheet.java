package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.problem.Problems;

/** A table in text, with commas, semicolons, tabs or bars between its cells. */
record TextSheet(String name, Content content) implements Sheet {

  @Override
  public List<Dialect> dialects(Problems problems) throws IOException {
    Text text = Text.decode(name, content, problems);
    return List.of(
        new Separated(text, ',', '.'),
        new Separated(text, ';', ','),
        new Separated(text, '\t', Numbers.UNKNOWN),
        new Separated(text, '|', Numbers.UNKNOWN));
  }

  private record Separated(Text text, char separator, char usualDecimalMark) implements Dialect {
    @Override
    public Stream<Line> lines() throws IOException {
      return CsvReader.builder()
          .fieldSeparator(separator)
          .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
          .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
          .allowUnclosedQuote(false)
          .trimWhitespacesAroundQuotes(separator != '\t')
          .ofCsvRecord(text.reader())
          .stream()
          .map(row -> new Line(row.getStartingLineNumber(), row.getFields()));
    }
  }
}
