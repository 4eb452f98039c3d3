package org.vendplan.intake.sales;

import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.TimestampScanner;

/**
 * Tells a row that was exported twice from a second sale that looks the same. With a transaction
 * id, equal rows are one sale. Without, they are one sale only in a log that has times to the
 * second and in which no two different sales of a machine share a time.
 */
final class RepeatedRowFilter {
  private static final int MAX_SURVEYED_ROWS = 1_000_000;
  private static final String ADVICE =
      "change that with --repeats, or repeats in settings.yaml: keep or drop";

  private final RepeatedRowRule rule;
  private final FingerprintSet rows = new FingerprintSet();
  private final FingerprintSet surveyedRows = new FingerprintSet();
  private final FingerprintSet machineTimes = new FingerprintSet();
  private long surveyed;
  private long withSeconds;
  private boolean salesShareTimes;

  RepeatedRowFilter(RepeatedRowRule rule) {
    this.rule = rule;
  }

  /** In the first pass, finds out whether a machine and a time identify a sale. */
  void survey(TableRow row, String machine, String time, String timeOfDay) {
    if (rule != RepeatedRowRule.BY_EVIDENCE || salesShareTimes || surveyed == MAX_SURVEYED_ROWS) {
      return;
    }
    surveyed++;
    var clock =
        timeOfDay.isEmpty() ? new TimestampScanner(time) : TimestampScanner.ofTimeOfDay(timeOfDay);
    if (clock.hasSeconds()) {
      withSeconds++;
      long timeHash = FingerprintSet.hash(time, FingerprintSet.hash(timeOfDay, 0));
      boolean newTime = machineTimes.add(FingerprintSet.hash(machine, timeHash));
      salesShareTimes = surveyedRows.add(row.fingerprint()) && !newTime;
    }
  }

  /** In the second pass, says whether to use the row. Either way, a repeat is reported. */
  boolean accepts(TableRow row, boolean hasId, SetAsideRows setAside) {
    if (rule == RepeatedRowRule.KEEP || rows.add(row.fingerprint())) {
      return true;
    }
    boolean timeIdentifiesSale = 2 * withSeconds > surveyed && !salesShareTimes;
    boolean sameSale = rule == RepeatedRowRule.DROP || hasId || timeIdentifiesSale;
    String action = sameSale ? "set aside" : "counted, as no id or time shows the same sale";
    String advice = rule == RepeatedRowRule.DROP ? "" : ADVICE;
    setAside.add(row, null, "repeating an earlier row", action, advice);
    return !sameSale;
  }
}
