package org.vendplan.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;

/** Counts rows that were not used, or not as they stand, and reports each kind once. */
public final class SetAsideRows {
  private static final int ROWS_NAMED = 10;
  private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

  private record Kind(@Nullable String column, String fault, String fate, String advice) {}

  private static final class Tally {
    private final List<Long> rows = new ArrayList<>();
    private long count;
  }

  /** The fault follows "3 rows", as in "without a product". */
  public void add(TableRow row, @Nullable String column, String fault) {
    note(row, column, fault, "set aside", "");
  }

  /** The fate follows "were", and any advice ends the message. */
  public void note(
      TableRow row, @Nullable String column, String fault, String fate, String advice) {
    Tally tally =
        tallies.computeIfAbsent(new Kind(column, fault, fate, advice), kind -> new Tally());
    if (tally.count++ < ROWS_NAMED) {
      tally.rows.add(row.number());
    }
  }

  public List<InputProblem> report(String file) {
    List<InputProblem> report = new ArrayList<>();
    tallies.forEach(
        (kind, tally) -> {
          String rows =
              tally.rows.stream().map(String::valueOf).collect(Collectors.joining(", "))
                  + (tally.count > ROWS_NAMED ? " and more" : "");
          String cause =
              tally.count == 1
                  ? "1 row " + kind.fault() + " was " + kind.fate() + ": row "
                  : tally.count + " rows " + kind.fault() + " were " + kind.fate() + ": rows ";
          report.add(
              new InputProblem(
                  file,
                  null,
                  kind.column(),
                  cause + rows + (kind.advice().isEmpty() ? "" : "; " + kind.advice())));
        });
    return report;
  }
}
