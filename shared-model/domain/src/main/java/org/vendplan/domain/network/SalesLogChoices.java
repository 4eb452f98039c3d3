package org.vendplan.domain.network;

import java.util.Map;
import java.util.TreeMap;

/**
 * What settles how one kind of export is read, as a user writes it.
 *
 * @param columns the header of each role
 * @param where the value that a row must have under each of these headers
 * @param statuses the meaning of each status
 * @param notation by the names date_order, encoding, decimal_mark, repeats, profile, period and
 *     cents; usual_date_order is for dates that do not show their own
 */
public record SalesLogChoices(
    Map<String, String> columns,
    Map<String, String> where,
    Map<String, String> statuses,
    Map<String, String> notation) {
  public static final SalesLogChoices NONE =
      new SalesLogChoices(Map.of(), Map.of(), Map.of(), Map.of());

  /** Filters are replaced together, and all else one by one. */
  public SalesLogChoices overriddenBy(SalesLogChoices later) {
    return new SalesLogChoices(
        merge(columns, later.columns),
        later.where.isEmpty() ? where : later.where,
        merge(statuses, later.statuses),
        merge(notation, later.notation));
  }

  /** Without each choice that the others make in the same way. */
  public SalesLogChoices without(SalesLogChoices others) {
    return new SalesLogChoices(
        rest(columns, others.columns),
        rest(where, others.where),
        rest(statuses, others.statuses),
        rest(notation, others.notation));
  }

  private static Map<String, String> rest(Map<String, String> all, Map<String, String> others) {
    Map<String, String> rest = new TreeMap<>(all);
    rest.entrySet().removeAll(others.entrySet());
    return rest;
  }

  private static Map<String, String> merge(Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> merged = new TreeMap<>(earlier);
    merged.putAll(later);
    return merged;
  }
}
