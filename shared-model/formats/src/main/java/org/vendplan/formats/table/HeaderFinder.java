package org.vendplan.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblems;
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
    try {
      for (TableSource.ReaderOption option : source.readerOptions(fileProblems)) {
        finder.search(option);
      }
      return finder.conclude(fileProblems);
    } catch (IOException e) {
      fileProblems.error(whyUnreadable(e));
      return Optional.empty();
    }
  }

  static String whyUnreadable(Exception failure) {
    Throwable cause = failure;
    while ((cause instanceof UncheckedIOException || cause instanceof CsvParseException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    boolean unclosedQuote = why != null && why.contains("maximum buffer size");
    return "cannot be read: " + (unclosedQuote ? "a quote is never closed" : why);
  }

  private void search(TableSource.ReaderOption option) throws IOException {
    try (Stream<RawRow> rows = option.reader().rows()) {
      var topRows = rows.filter(row -> !row.isBlankFrom(0)).limit(SEARCHED_ROWS).iterator();
      while (topRows.hasNext()) {
        var header = new HeaderRow(source, option.reader(), topRows.next());
        long known = countKnownNames.applyAsLong(header);
        // Where no name is known, the widest row is the one to show to the user.
        long score = known > 0 ? known << Integer.SIZE : header.width();
        if (score > bestScore) {
          best = header;
          bestScore = score;
          warningIfBestIsUsed = option.warningIfUsed();
        }
      }
    } catch (UncheckedIOException | CsvParseException wrongDialect) {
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
