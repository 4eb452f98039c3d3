package org.vendplan.intake.sales;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.NumberParser;

/**
 * A column that may have a role, with its cells in the log's first rows.
 *
 * @param rank how plainly its header names the role; the lowest wins
 */
record ColumnCandidate(String header, int rank, List<String> cells) {
  static final int RANK_NAMED_BY_USER = -1;

  boolean isNamedByUser() {
    return rank == RANK_NAMED_BY_USER;
  }

  /** Whether the user named it for the role, or its header is the role's own name. */
  boolean isCertain() {
    return rank <= HeaderDictionary.RANK_ROLE_NAME;
  }

  /** Whether at least half of the filled cells pass; an empty column does not. */
  boolean mostly(Predicate<String> test) {
    return 2 * filledCells().filter(test).count() >= Math.max(1, filledCells().count());
  }

  Stream<String> filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  double[] numbers() {
    return cells.stream().mapToDouble(NumberParser.WITH_POINT::valueOrNaN).toArray();
  }

  boolean hasNumbers() {
    return mostly(cell -> !Double.isNaN(NumberParser.WITH_POINT.valueOrNaN(cell)));
  }

  boolean hasDates() {
    return mostly(cell -> new TimestampScanner(cell).isDate());
  }

  boolean hasTimesOfDay() {
    return filledCells().map(TimestampScanner::new).anyMatch(TimestampScanner::isAfterMidnight);
  }

  /** Whether both say the same in every row, if not in the same words. */
  boolean agreesWith(ColumnCandidate other, ColumnRole role) {
    return switch (role) {
      case TIME -> Arrays.equals(days(), other.days());
      case QUANTITY, PRICE, AMOUNT -> Arrays.equals(numbers(), other.numbers());
      default -> cells.equals(other.cells);
    };
  }

  private Object[] days() {
    return cells.stream()
        .map(cell -> new TimestampScanner(cell).date(DateOrder.DAY_FIRST))
        .toArray();
  }
}
