package org.vendplan.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.value.BadValueException;

/** Counts rows that were not used, or not as they stand, and gives one warning for each reason. */
public final class SetAsideRows {
  private static final int MAX_ROWS_LISTED = 10;
  private static final int MAX_VALUES_LISTED = 12;

  private final Map<SetAsideReason, RowCount> counts = new LinkedHashMap<>();

  private @Nullable String lastFault;

  private record SetAsideReason(
      @Nullable String column, String fault, String action, String advice) {}

  private static final class RowCount {
    private final StringJoiner firstRows = new StringJoiner(", ");
    private final Map<String, Long> rowsByValue = new LinkedHashMap<>();
    private long rows;
  }

  /** The fault follows "3 rows" in the warning, as in "without a product". */
  public void add(TableRow row, @Nullable String column, String fault) {
    add(row, column, fault, "set aside", "");
  }

  /** The warning reads "3 rows FAULT were ACTION: rows 2, 5, 9", and ends with any advice. */
  public void add(
      TableRow row, @Nullable String column, String fault, String action, String advice) {
    count(row, new SetAsideReason(column, fault, action, advice));
  }

  /** The same, and the warning lists the values that these rows have in the column. */
  public void addWithValue(
      TableRow row, String column, String fault, String action, String advice) {
    Map<String, Long> values =
        count(row, new SetAsideReason(column, fault, action, advice)).rowsByValue;
    String value = "'" + BadValueException.shortened(row.cell(column)) + "'";
    values.merge(
        values.size() < MAX_VALUES_LISTED || values.containsKey(value) ? value : "others",
        1L,
        Long::sum);
  }

  /** The fault that was added last, if one was since the previous call. */
  public Optional<String> takeLastFault() {
    Optional<String> fault = Optional.ofNullable(lastFault);
    lastFault = null;
    return fault;
  }

  public List<InputProblem> report(String file) {
    List<InputProblem> report = new ArrayList<>();
    counts.forEach((reason, count) -> report.add(warning(file, reason, count)));
    return report;
  }

  private RowCount count(TableRow row, SetAsideReason reason) {
    lastFault = reason.fault;
    RowCount count = counts.computeIfAbsent(reason, key -> new RowCount());
    if (count.rows++ < MAX_ROWS_LISTED) {
      count.firstRows.add(String.valueOf(row.number()));
    }
    return count;
  }

  private static InputProblem warning(String file, SetAsideReason reason, RowCount count) {
    String what =
        count.rows == 1
            ? "1 row " + reason.fault + " was " + reason.action + ": row "
            : count.rows + " rows " + reason.fault + " were " + reason.action + ": rows ";
    String more = count.rows > MAX_ROWS_LISTED ? " and more" : "";
    String advice = reason.advice.isEmpty() ? "" : "; " + reason.advice;
    var values = new StringJoiner(", ", "; the values are ", "").setEmptyValue("");
    count.rowsByValue.forEach((value, rows) -> values.add(value + " (" + rows + ")"));
    return new InputProblem(
        file, null, reason.column, what + count.firstRows + more + values + advice);
  }
}
