package org.vendplan.intake.sales.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.vendplan.formats.container.RawRow;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.table.TotalsRowDetector;

/**
 * A report that writes a machine or a date only in the first row of its group, as merged cells and
 * pivot tables do once they are saved as text. It shows in the leading columns: they are often
 * blank, never while one to their left is filled, and never repeat the row above within a group.
 */
public final class OutlineColumns {
  private static final int SAMPLE_ROWS = 2000;
  private static final double MIN_BLANK_SHARE = 0.2;

  private OutlineColumns() {}

  /** Fills the blank cells of the leading columns, up to the first that holds what a row sold. */
  public static HeaderRow filledDown(
      HeaderRow header, Predicate<String> holdsNumbers, FileProblems problems) {
    List<RawRow> sample =
        header.sample(SAMPLE_ROWS).stream()
            .filter(row -> !TotalsRowDetector.hasLabel(row))
            .toList();
    int count = 0;
    while (count < header.width() - 1
        && !holdsNumbers.test(header.nameAt(count))
        && isOutline(count, sample)) {
      count++;
    }
    if (count == 0) {
      return header;
    }
    int columns = count;
    String names = String.join(", ", IntStream.range(0, columns).mapToObj(header::nameAt).toList());
    problems.note(
        "an empty cell under "
            + names
            + " is read as the one above it, since the rows come in groups");
    return header.reshaped(
        header.names(),
        rows -> {
          String[] above = new String[columns];
          Arrays.fill(above, "");
          return rows.map(
              row ->
                  TotalsRowDetector.hasLabel(row) || header.isRepeatedBy(row)
                      ? row
                      : fill(row, above));
        });
  }

  private static RawRow fill(RawRow row, String[] above) {
    RawRow filled = row;
    int firstFilled = firstFilled(row);
    for (int column = 0; column < above.length; column++) {
      if (column < firstFilled) {
        filled = filled.with(column, above[column]);
      }
      above[column] = filled.cell(column);
    }
    return filled;
  }

  private static boolean isOutline(int column, List<RawRow> sample) {
    int blanks = 0;
    for (int i = 0; i < sample.size(); i++) {
      RawRow row = sample.get(i);
      int firstFilled = firstFilled(row);
      boolean blank = row.cell(column).isEmpty();
      boolean repeated =
          i > 0 && firstFilled == column && row.cell(column).equals(sample.get(i - 1).cell(column));
      if (repeated || (blank && (i == 0 || firstFilled < column))) {
        return false;
      }
      blanks += blank ? 1 : 0;
    }
    return blanks > 0 && blanks >= MIN_BLANK_SHARE * sample.size();
  }

  private static int firstFilled(RawRow row) {
    int column = 0;
    while (column < row.cells().size() && row.cell(column).isEmpty()) {
      column++;
    }
    return column;
  }
}
