package org.vendplan.formats.sales;

import org.vendplan.formats.table.Fingerprints;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.SetAside;

/**
 * Tells a row that was exported twice from a second sale that looks the same. With a transaction
 * id, equal rows are one sale. Without, they are one sale only in a log that has times to the
 * second and in which no two different sales of a machine share a time.
 */
final class Repetition {
  private static final int SURVEYED_ROWS = 1_000_000;
  private static final String SETTLE =
      "change that with --repeats, or repeats in settings.yaml: keep or drop";

  private final Repeats rule;
  private final Fingerprints rows = new Fingerprints();
  private final Fingerprints surveyedRows = new Fingerprints();
  private final Fingerprints moments = new Fingerprints();
  private long surveyed;
  private long withSeconds;
  private boolean sharedMoments;

  Repetition(Repeats rule) {
    this.rule = rule;
  }

  void survey(Row row, String machine, String time, String timeOfDay) {
    if (rule != Repeats.BY_EVIDENCE || sharedMoments || surveyed == SURVEYED_ROWS) {
      return;
    }
    surveyed++;
    if ((timeOfDay.isEmpty() ? new Stamp(time) : Times.clock(timeOfDay)).hasSeconds()) {
      withSeconds++;
      boolean newMoment =
          moments.add(
              Fingerprints.of(machine, Fingerprints.of(time, Fingerprints.of(timeOfDay, 0))));
      sharedMoments = surveyedRows.add(row.fingerprint()) && !newMoment;
    }
  }

  /** Whether to use the row. Either way, a repeat is reported. */
  boolean admits(Row row, boolean hasId, SetAside setAside) {
    if (rule == Repeats.KEEP || rows.add(row.fingerprint())) {
      return true;
    }
    boolean same = rule == Repeats.DROP || hasId || (2 * withSeconds > surveyed && !sharedMoments);
    setAside.note(
        row,
        null,
        "repeating an earlier row",
        same ? "set aside" : "counted, as no id or time shows the same sale",
        rule == Repeats.DROP ? "" : SETTLE);
    return !same;
  }
}
