package org.vendplan.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;

/** Counts rows that were not used, or not as they stand, and gives one warning for each reason. */
public final class SetAsideRows {
  private static final int MAX_ROWS_LISTED = 10;

  private final Map<SetAsideReason, RowCount> counts = new LinkedHashMap<>();

  private record SetAsideReason(
      @Nullable String column, String fault, String action, String advice) {}

  private static final class RowCount {
    private final StringJoiner firstRows = new StringJoiner(", ");
    private long rows;
  }

  /** The fault follows "3 rows" in the warning, as in "without a product". */
  public void add(TableRow row, @Nullable String column, String fault) {
    add(row, column, fault, "set aside", "");
  }

  /** The warning reads "3 rows FAULT were ACTION: rows 2, 5, 9", and ends with any advice. */
  public void add(
      TableRow row, @Nullable String column, String fault, String action, String advice) {
    var reason = new SetAsideReason(column, fault, action, advice);
    RowCount count = counts.computeIfAbsent(reason, key -> new RowCount());
    if (count.rows++ < MAX_ROWS_LISTED) {
      count.firstRows.add(String.valueOf(row.number()));
    }
  }

  public List<InputProblem> report(String file) {
    List<InputProblem> report = new ArrayList<>();
    counts.forEach((reason, count) -> report.add(warning(file, reason, count)));
    return report;
  }

  private static InputProblem warning(String file, SetAsideReason reason, RowCount count) {
    String what =
        count.rows == 1
            ? "1 row " + reason.fault + " was " + reason.action + ": row "
            : count.rows + " rows " + reason.fault + " were " + reason.action + ": rows ";
    String more = count.rows > MAX_ROWS_LISTED ? " and more" : "";
    String advice = reason.advice.isEmpty() ? "" : "; " + reason.advice;
    return new InputProblem(file, null, reason.column, what + count.firstRows + more + advice);
  }
}
