package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.problem.InputProblems;

/** Some rows of a table as they were written, to show beside what is wrong with them. */
public record TableExcerpt(long headerRow, List<String> header, Map<Long, List<String>> rows) {
  private static final int MOST_COLUMNS = 60;
  private static final int LONGEST_CELL = 80;

  /**
   * The header is taken to be the first row with the most words. Rows that cannot be read are left
   * out.
   */
  public static Optional<TableExcerpt> of(TableSource sheet, Set<Long> numbers) {
    long last = numbers.stream().max(Comparator.naturalOrder()).orElse(0L);
    return HeaderRow.find(
            sheet,
            header -> header.names().stream().filter(name -> name.matches("\\p{L}.*")).count(),
            new InputProblems())
        .map(
            header -> {
              Map<Long, List<String>> rows = new TreeMap<>();
              try (Stream<RawRow> lines = header.body()) {
                lines
                    .takeWhile(line -> line.number() <= last)
                    .filter(line -> numbers.contains(line.number()))
                    .forEach(
                        line ->
                            rows.put(
                                line.number(),
                                IntStream.range(0, Math.min(MOST_COLUMNS, header.width()))
                                    .mapToObj(line::cell)
                                    .map(TableExcerpt::shortened)
                                    .toList()));
              } catch (UncheckedIOException | CsvParseException alreadyReported) {
                return new TableExcerpt(header.row(), List.of(), Map.of());
              }
              return new TableExcerpt(
                  header.row(), header.names().stream().limit(MOST_COLUMNS).toList(), rows);
            });
  }

  private static String shortened(String cell) {
    return cell.length() > LONGEST_CELL ? cell.substring(0, LONGEST_CELL) + "…" : cell;
  }
}
