package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.RawRow;

/** Some rows of a table as they were written, to show beside what is wrong with them. */
public record ProblemRowsExcerpt(
    long headerRow, List<String> header, Map<Long, List<String>> rows) {
  private static final int MAX_COLUMNS = 60;
  private static final int MAX_CELL_LENGTH = 80;

  /** Takes the first row with the most words as the header. A damaged table shows no rows. */
  public static Optional<ProblemRowsExcerpt> of(TableSource source, Set<Long> rowNumbers) {
    return HeaderFinder.find(source, ProblemRowsExcerpt::countWords, new InputProblems())
        .map(header -> under(header, rowNumbers));
  }

  private static long countWords(HeaderRow header) {
    return header.names().stream().filter(name -> name.matches("\\p{L}.*")).count();
  }

  private static ProblemRowsExcerpt under(HeaderRow header, Set<Long> rowNumbers) {
    long last = rowNumbers.stream().max(Long::compare).orElse(0L);
    int width = Math.min(MAX_COLUMNS, header.width());
    Map<Long, List<String>> rows = new TreeMap<>();
    try (Stream<RawRow> body = header.body()) {
      body.takeWhile(row -> row.number() <= last)
          .filter(row -> rowNumbers.contains(row.number()))
          .forEach(row -> rows.put(row.number(), shownCells(row, width)));
    } catch (UncheckedIOException | CsvParseException alreadyReported) {
      return new ProblemRowsExcerpt(header.number(), List.of(), Map.of());
    }
    return new ProblemRowsExcerpt(header.number(), header.names().subList(0, width), rows);
  }

  private static List<String> shownCells(RawRow row, int width) {
    return IntStream.range(0, width)
        .mapToObj(row::cell)
        .map(ProblemRowsExcerpt::shortened)
        .toList();
  }

  private static String shortened(String cell) {
    return cell.length() > MAX_CELL_LENGTH ? cell.substring(0, MAX_CELL_LENGTH) + "…" : cell;
  }
}
