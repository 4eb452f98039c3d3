package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.container.RowReader;
import org.vendplan.formats.container.Sheet;
import org.vendplan.formats.file.FileProblems;

/** Finds a table's header row below any titles, and with it the CSV dialect or the worksheet. */
public final class HeaderFinder {
  private static final int SEARCHED_ROWS = 50;

  private final TableSource source;
  private final ToLongFunction<HeaderRow> countKnownNames;
  private @Nullable HeaderRow best;
  private long bestScore = -1;
  private String warningIfBestIsUsed = "";
  private @Nullable Exception firstFailure;

  private HeaderFinder(TableSource source, ToLongFunction<HeaderRow> countKnownNames) {
    this.source = source;
    this.countKnownNames = countKnownNames;
  }

  /** Finds the row that names most of these columns. Empty after an error. */
  public static Optional<HeaderRow> find(
      TableSource source, List<String> columns, InputProblems problems) {
    return find(source, header -> columns.stream().filter(header::has).count(), problems);
  }

  /** The first row, by any of the source's readers, with the most known names. Empty on error. */
  public static Optional<HeaderRow> find(
      TableSource source, ToLongFunction<HeaderRow> countKnownNames, InputProblems problems) {
    var finder = new HeaderFinder(source, countKnownNames);
    var fileProblems = new FileProblems(source.name(), problems);
    List<Sheet> sheets = new ArrayList<>(source.sheets(problems));
    sheets.sort(Comparator.comparing(Sheet::hidden));
    for (Sheet sheet : sheets) {
      // A hidden sheet counts only where no visible one has the table.
      if (!sheet.hidden() || finder.bestScore >> Integer.SIZE < 2) {
        String warning =
            "of its " + sheets.size() + " sheets, only '" + sheet.name() + "' was read";
        sheet.readers().forEach(reader -> finder.search(reader, sheets.size() == 1 ? "" : warning));
      }
    }
    return sheets.isEmpty() ? Optional.empty() : finder.conclude(fileProblems);
  }

  static String whyUnreadable(Exception failure) {
    Throwable cause = failure;
    while ((cause instanceof UncheckedIOException || cause instanceof CsvParseException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    why = why == null ? "it is damaged or cut short" : why;
    boolean unclosedQuote = why.contains("maximum buffer size");
    return "cannot be read: " + (unclosedQuote ? "a quote is never closed" : why);
  }

  private void search(RowReader reader, String warningIfUsed) {
    try (Stream<RawRow> rows = reader.rows()) {
      var topRows = rows.filter(row -> !row.isBlankFrom(0)).limit(SEARCHED_ROWS).iterator();
      while (topRows.hasNext()) {
        var header = new HeaderRow(source, reader, topRows.next());
        long known = countKnownNames.applyAsLong(header);
        // Where no name is known, the widest row is the one to show to the user.
        long score = known > 0 ? known << Integer.SIZE : header.width();
        if (score > bestScore) {
          best = header;
          bestScore = score;
          warningIfBestIsUsed = warningIfUsed;
        }
      }
    } catch (IOException | UncheckedIOException | CsvParseException wrongDialect) {
      firstFailure = firstFailure == null ? wrongDialect : firstFailure;
    }
  }

  private Optional<HeaderRow> conclude(FileProblems problems) {
    // A dialect's failure counts only if no other dialect found more than one unknown column.
    if (firstFailure != null && bestScore <= 1) {
      problems.error(whyUnreadable(firstFailure));
      return Optional.empty();
    }
    if (best == null) {
      problems.error("is empty");
    } else if (!warningIfBestIsUsed.isEmpty()) {
      problems.warn(warningIfBestIsUsed);
    }
    return Optional.ofNullable(best);
  }
}
