package org.vendplan.formats.sales;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.table.Row;

/** Counts the rows that could not be used, and warns once for each kind. */
final class SetAside {
  private static final int ROWS_NAMED = 10;

  private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

  private record Kind(String column, String fault) {}

  private static final class Tally {
    private final List<Long> rows = new ArrayList<>();
    private long count;
  }

  void add(Row row, String column, String fault) {
    Tally tally = tallies.computeIfAbsent(new Kind(column, fault), kind -> new Tally());
    if (tally.count++ < ROWS_NAMED) {
      tally.rows.add(row.number());
    }
  }

  List<Problem> report(String file) {
    List<Problem> report = new ArrayList<>();
    tallies.forEach(
        (kind, tally) -> {
          String rows = tally.rows.stream().map(String::valueOf).collect(Collectors.joining(", "));
          report.add(
              new Problem(
                  file,
                  null,
                  kind.column(),
                  tally.count == 1
                      ? "1 row " + kind.fault() + " was set aside: row " + rows
                      : tally.count
                          + " rows "
                          + kind.fault()
                          + " were set aside: rows "
                          + rows
                          + (tally.count > ROWS_NAMED ? " and more" : "")));
        });
    return report;
  }
}
