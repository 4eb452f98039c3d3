package org.vendplan.intake.sales;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.time.TimestampScanner;

/**
 * Tells a row that was exported twice from a second sale that looks the same. With a transaction
 * id, equal rows are one sale, unless they stand together in a log that has baskets. Without, they
 * are one sale only in a log that has times to the second and in which no two different sales of a
 * machine share a time. A row that an earlier sheet or file has is always a repeat.
 */
final class RepeatedRowFilter {
  private static final int MAX_SURVEYED_ROWS = 1_000_000;
  private static final String ADVICE =
      "change that with --repeats, or repeats in settings.yaml: keep or drop";

  private final RepeatedRowRule rule;
  private final FingerprintSet surveyedRows = new FingerprintSet();
  private final FingerprintSet machineTimes = new FingerprintSet();
  private FingerprintSet rows = new FingerprintSet();
  private final List<FingerprintSet> earlierTables = new ArrayList<>();
  private long surveyed;
  private long withSeconds;
  private boolean salesShareTimes;
  private boolean hasBaskets;
  private String lastId = "";
  private String lastProduct = "";

  /** Of the row just before, if that was used. */
  private long lastAccepted;

  RepeatedRowFilter(RepeatedRowRule rule) {
    this.rule = rule;
  }

  /** In the first pass, finds out whether a transaction can have several products. */
  void surveyBasket(String id, String product) {
    hasBaskets =
        hasBaskets
            || (id.equals(lastId)
                && !product.equals(lastProduct)
                && SaleRowParser.isTransactionId(id));
    lastId = id;
    lastProduct = product;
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

  /** In the second pass, before each table. Tables of other machines or periods share no row. */
  void beginTable(boolean mayOverlapEarlier) {
    earlierTables.add(rows);
    earlierTables.removeIf(table -> !mayOverlapEarlier);
    rows = new FingerprintSet();
    lastAccepted = 0;
  }

  /** In the second pass, says whether to use the row. Either way, a repeat is reported. */
  boolean accepts(TableRow row, boolean hasId, SetAsideRows setAside) {
    if (rule == RepeatedRowRule.KEEP) {
      return true;
    }
    long fingerprint = row.fingerprint();
    boolean accepted =
        !isInEarlierTable(row, fingerprint, setAside)
            && (rows.add(fingerprint)
                || acceptsRepeat(row, hasId, fingerprint == lastAccepted, setAside));
    lastAccepted = accepted ? fingerprint : 0;
    return accepted;
  }

  private boolean isInEarlierTable(TableRow row, long fingerprint, SetAsideRows setAside) {
    for (FingerprintSet earlier : earlierTables) {
      if (earlier.contains(fingerprint)) {
        setAside.add(row, null, "repeating a row of an earlier sheet or file", "set aside", ADVICE);
        return true;
      }
    }
    return false;
  }

  private boolean acceptsRepeat(
      TableRow row, boolean hasId, boolean adjacent, SetAsideRows setAside) {
    if (rule == RepeatedRowRule.BY_EVIDENCE && hasId && hasBaskets && adjacent) {
      setAside.add(
          row, null, "repeating the row before", "counted as more of the same basket", ADVICE);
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
