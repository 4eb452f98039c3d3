package org.vendplan.formats.sales;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.formats.table.Numbers;

/**
 * A column that may have a role, with its cells in the log's first rows.
 *
 * @param rank how plainly its header names the role; the lowest wins
 */
record Candidate(String header, int rank, List<String> cells) {
  static final int NAMED_BY_USER = -1;

  /** Whether the user or the header leaves no room for judgement. */
  boolean isSettled() {
    return rank <= UsualHeaders.OWN_NAME;
  }

  /** Whether at least half of the filled cells pass; an empty column does not. */
  boolean mostly(Predicate<String> test) {
    return 2 * filled().filter(test).count() >= Math.max(1, filled().count());
  }

  Stream<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  double[] numbers() {
    return cells.stream().mapToDouble(Numbers.WITH_POINT::valueOrNaN).toArray();
  }

  boolean hasNumbers() {
    return mostly(cell -> !Double.isNaN(Numbers.WITH_POINT.valueOrNaN(cell)));
  }

  boolean hasDates() {
    return mostly(cell -> new Stamp(cell).isDate());
  }

  boolean hasTimesOfDay() {
    return filled().map(Stamp::new).anyMatch(Stamp::isAfterMidnight);
  }

  /** Whether both say the same in every row, if not in the same words. */
  boolean agreesWith(Candidate other, Role role) {
    return switch (role) {
      case TIME -> days().equals(other.days());
      case QUANTITY, PRICE, AMOUNT -> Arrays.equals(numbers(), other.numbers());
      default -> cells.equals(other.cells);
    };
  }

  private List<Optional<LocalDate>> days() {
    return cells.stream()
        .map(cell -> Optional.ofNullable(new Stamp(cell).date(DateOrder.DAY_FIRST)))
        .toList();
  }
}
