package org.vendplan.demand.fact;

import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A vend, or with negative units a refund.
 *
 * @param time midnight where only the day is known
 * @param amount what was paid for all its units; null where that is not known
 * @param id what its source calls the transaction, or empty
 * @param cashShare how much of it was paid in cash, from 0 to 1; null where that is not known
 */
public record Sale(
    LocalDateTime time,
    String machine,
    String product,
    double units,
    @Nullable Double amount,
    String id,
    @Nullable Double cashShare)
    implements ReportedFact {

  /** One whose means of payment is not known. */
  public Sale(
      LocalDateTime time,
      String machine,
      String product,
      double units,
      @Nullable Double amount,
      String id) {
    this(time, machine, product, units, amount, id, null);
  }

  /** A day's row may span refills, so only three times what the machine holds is beyond belief. */
  public static long mostUnits(long room) {
    return 3 * room;
  }

  public boolean hasTimeOfDay() {
    return !time.toLocalTime().equals(LocalTime.MIDNIGHT);
  }

  /** Adds another row with the same time, product and id. */
  public Sale plus(Sale row) {
    Double sum = amount == null || row.amount == null ? null : roundAmount(amount + row.amount);
    double total = units + row.units;
    Double inCash =
        cashShare == null || row.cashShare == null || total == 0
            ? null
            : Double.valueOf((cashShare * units + row.cashShare * row.units) / total);
    return new Sale(time, machine, product, total, sum, id, inCash);
  }

  /** Removes the floating-point noise from a sum of money. */
  public static double roundAmount(double amount) {
    return Math.rint(amount * 1e6) / 1e6;
  }
}
