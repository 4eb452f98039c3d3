package org.vendplan.intake.sales;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
  static final int NAMED_BY_USER = -1;

  /** Whether the user or the header leaves no room for judgement. */
  boolean isSettled() {
    return rank <= HeaderDictionary.OWN_NAME;
  }

  /** Whether at least half of the filled cells pass; an empty column does not. */
  boolean mostly(Predicate<String> test) {
    return 2 * filled().filter(test).count() >= Math.max(1, filled().count());
  }

  Stream<String> filled() {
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
    return filled().map(TimestampScanner::new).anyMatch(TimestampScanner::isAfterMidnight);
  }

  /** Whether both say the same in every row, if not in the same words. */
  boolean agreesWith(ColumnCandidate other, ColumnRole role) {
    return switch (role) {
      case TIME -> days().equals(other.days());
      case QUANTITY, PRICE, AMOUNT -> Arrays.equals(numbers(), other.numbers());
      default -> cells.equals(other.cells);
    };
  }

  private List<Optional<LocalDate>> days() {
    return cells.stream()
        .map(cell -> Optional.ofNullable(new TimestampScanner(cell).date(DateOrder.DAY_FIRST)))
        .toList();
  }
}
