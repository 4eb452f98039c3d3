package org.vendplan.intake.sales;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.vocabulary.ColumnRole;
import org.vendplan.intake.sales.vocabulary.HeaderDictionary;

/**
 * Finds a quantity or an amount that a report gives apart for cash, card and other means of
 * payment.
 */
final class PaymentColumns {
  private static final int RANK_OF_SUM = 7;

  private PaymentColumns() {}

  /** The candidates that hold the whole, or where there is none the sum of the parts. */
  static List<ColumnCandidate> summed(
      ColumnRole role, List<ColumnCandidate> candidates, ColumnCandidateFinder finder) {
    List<ColumnCandidate> wholes =
        ColumnCandidateFinder.filter(
            candidates, column -> HeaderDictionary.besidePayment(column.header()).isEmpty());
    if (!wholes.isEmpty() || finder.isSettled(role)) {
      return wholes;
    }
    List<String> parts = parts(finder, rest -> HeaderDictionary.isOfKind(rest, role));
    List<String> bare = parts(finder, String::isEmpty);
    if (parts.isEmpty()
        && role == ColumnRole.AMOUNT
        && bare.size() > 1
        && !areUnits(bare, finder)) {
      parts = bare;
    }
    return parts.isEmpty() ? List.of() : List.of(finder.column(parts, RANK_OF_SUM));
  }

  private static List<String> parts(
      ColumnCandidateFinder finder, Predicate<String> isRestOfHeader) {
    return finder
        .headed(name -> HeaderDictionary.besidePayment(name).filter(isRestOfHeader).isPresent())
        .stream()
        .filter(
            column ->
                column.isPartOfASum()
                    && Arrays.stream(column.numbers())
                        .noneMatch(value -> value > NumberRange.LOAD.max()))
        .map(ColumnCandidate::header)
        .toList();
  }

  /** Columns headed only Cash and Card hold units if they add up to the quantity. */
  private static boolean areUnits(List<String> parts, ColumnCandidateFinder finder) {
    ColumnCandidate sum = finder.column(parts, RANK_OF_SUM);
    return finder.candidatesFor(ColumnRole.QUANTITY).stream()
        .anyMatch(quantity -> quantity.agreesWith(sum, ColumnRole.QUANTITY));
  }
}
