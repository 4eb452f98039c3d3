package org.vendplan.intake.sales;

import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.TimeColumnParser;
import org.vendplan.formats.time.TimestampScanner;

/**
 * Tells a row that was exported twice from a second sale that looks the same. With a transaction
 * id, equal rows are one sale. Without, they are one sale only in a log that has times to the
 * second and in which no two different sales of a machine share a time.
 */
final class RepeatedRowFilter {
  private static final int SURVEYED_ROWS = 1_000_000;
  private static final String SETTLE =
      "change that with --repeats, or repeats in settings.yaml: keep or drop";

  private final RepeatedRowRule rule;
  private final FingerprintSet rows = new FingerprintSet();
  private final FingerprintSet surveyedRows = new FingerprintSet();
  private final FingerprintSet moments = new FingerprintSet();
  private long surveyed;
  private long withSeconds;
  private boolean sharedMoments;

  RepeatedRowFilter(RepeatedRowRule rule) {
    this.rule = rule;
  }

  void survey(TableRow row, String machine, String time, String timeOfDay) {
    if (rule != RepeatedRowRule.BY_EVIDENCE || sharedMoments || surveyed == SURVEYED_ROWS) {
      return;
    }
    surveyed++;
    if ((timeOfDay.isEmpty() ? new TimestampScanner(time) : TimeColumnParser.clock(timeOfDay))
        .hasSeconds()) {
      withSeconds++;
      boolean newMoment =
          moments.add(
              FingerprintSet.of(machine, FingerprintSet.of(time, FingerprintSet.of(timeOfDay, 0))));
      sharedMoments = surveyedRows.add(row.fingerprint()) && !newMoment;
    }
  }

  /** Whether to use the row. Either way, a repeat is reported. */
  boolean admits(TableRow row, boolean hasId, SetAsideRows setAside) {
    if (rule == RepeatedRowRule.KEEP || rows.add(row.fingerprint())) {
      return true;
    }
    boolean same =
        rule == RepeatedRowRule.DROP || hasId || (2 * withSeconds > surveyed && !sharedMoments);
    setAside.note(
        row,
        null,
        "repeating an earlier row",
        same ? "set aside" : "counted, as no id or time shows the same sale",
        rule == RepeatedRowRule.DROP ? "" : SETTLE);
    return !same;
  }
}
