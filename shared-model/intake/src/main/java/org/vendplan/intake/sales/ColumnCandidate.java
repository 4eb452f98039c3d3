package org.vendplan.intake.sales;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.formats.table.HeaderRow;
import org.vendplan.formats.time.DateOrder;
import org.vendplan.formats.time.DatePeriod;
import org.vendplan.formats.time.TimestampScanner;
import org.vendplan.formats.value.NumberParser;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/**
 * A column that may have a role, with its cells in the log's first rows.
 *
 * @param parts its header, or those of several columns whose sum it is
 * @param rank how plainly its header names the role; the lowest wins
 */
record ColumnCandidate(List<String> parts, int rank, List<String> cells) {
  static final int RANK_NAMED_BY_USER = -2;
  static final int RANK_NAMED_BY_PROFILE = -1;

  private static final Set<String> NOTHING =
      Set.of("-", "--", "–", "—", "n/a", "na", "null", "none");

  /** A name such as Cash+Card stands for a sum, unless it is one header. */
  static List<String> partsOf(String name, HeaderRow header) {
    return header.has(name) || !name.contains("+")
        ? List.of(name)
        : List.of(name.split("\\s*\\+\\s*", -1));
  }

  String header() {
    return String.join(" + ", parts);
  }

  ColumnCandidate withRank(int other) {
    return new ColumnCandidate(parts, other, cells);
  }

  boolean isNamed() {
    return rank <= RANK_NAMED_BY_PROFILE;
  }

  /** Whether the user or a profile named it for the role, or its header is the role's own name. */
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

  /** Whether it holds numbers, wherever it does not say that there was nothing. */
  boolean isPartOfASum() {
    List<String> others = filledCells().filter(cell -> !standsForNothing(cell)).toList();
    return !others.isEmpty() && new ColumnCandidate(parts, rank, others).hasNumbers();
  }

  /** What reports write into one part of a sum, such as the cash, where another has it all. */
  static boolean standsForNothing(String cell) {
    return cell.length() <= 4 && NOTHING.contains(cell.toLowerCase(Locale.ROOT));
  }

  boolean hasDates() {
    return mostly(cell -> new TimestampScanner(cell).isDate());
  }

  boolean hasMonths() {
    return mostly(cell -> DatePeriod.monthIn(cell).isPresent());
  }

  boolean hasTimesOfDay() {
    return filledCells().map(TimestampScanner::new).anyMatch(TimestampScanner::isAfterMidnight);
  }

  /** Whether both say the same in every row, if not in the same words. */
  boolean agreesWith(ColumnCandidate other, ColumnRole role) {
    return switch (role) {
      case TIME, PERIOD_START, PERIOD_END -> Arrays.equals(days(), other.days());
      case QUANTITY, PRICE, AMOUNT, RUNNING_TOTAL -> Arrays.equals(numbers(), other.numbers());
      default -> cells.equals(other.cells);
    };
  }

  private Object[] days() {
    return cells.stream()
        .map(cell -> new TimestampScanner(cell).date(DateOrder.DAY_FIRST))
        .toArray();
  }
}
