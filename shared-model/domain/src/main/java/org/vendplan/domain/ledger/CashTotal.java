package org.vendplan.domain.ledger;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The collections of one machine or one driver, added up.
 *
 * @param gap the sum of those that could be checked
 * @param flagged how many were short or over
 */
public record CashTotal(String name, int collections, double collected, double gap, int flagged) {

  public static List<CashTotal> byMachine(List<CashCheck> checks) {
    return of(checks, CashCheck::machine, Comparator.naturalOrder());
  }

  /** Drivers type their own names, so case does not matter. */
  public static List<CashTotal> byDriver(List<CashCheck> checks) {
    return of(checks, CashCheck::driver, String.CASE_INSENSITIVE_ORDER);
  }

  /** The greatest shortage comes first. */
  private static List<CashTotal> of(
      List<CashCheck> checks, Function<CashCheck, String> nameOf, Comparator<String> nameOrder) {
    Map<String, CashTotal> totals = new TreeMap<>(nameOrder);
    for (CashCheck check : checks) {
      double gap =
          check.flag() == CashCheck.CashFlag.UNCHECKED ? 0 : requireNonNullElse(check.gap(), 0.0);
      totals.merge(
          nameOf.apply(check),
          new CashTotal(nameOf.apply(check), 1, check.collected(), gap, check.hasGap() ? 1 : 0),
          CashTotal::plus);
    }
    return totals.values().stream().sorted(comparingDouble(CashTotal::gap)).toList();
  }

  private CashTotal plus(CashTotal other) {
    return new CashTotal(
        name,
        collections + other.collections,
        collected + other.collected,
        gap + other.gap,
        flagged + other.flagged);
  }
}
