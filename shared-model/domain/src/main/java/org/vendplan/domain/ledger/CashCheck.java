package org.vendplan.domain.ledger;

import java.time.LocalDateTime;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The cash that a driver collected, beside what the machine should have held.
 *
 * @param driver empty where the report names nobody
 * @param byCounters null without an audit at this collection and at the one before
 * @param byLog null without a sales log
 * @param gap collected less expected, which is by the counters where there are any; null with
 *     neither
 * @param note what limits the comparison; may be empty
 */
public record CashCheck(
    LocalDateTime time,
    String machine,
    String driver,
    double collected,
    @Nullable Double byCounters,
    @Nullable Double byLog,
    @Nullable Double gap,
    CashFlag flag,
    String note) {

  /** How a collection compares. */
  public enum CashFlag {
    OK,
    SHORT,
    OVER,
    /** There is nothing to compare it with, or too little to call a surplus one. */
    UNCHECKED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean hasGap() {
    return flag == CashFlag.SHORT || flag == CashFlag.OVER;
  }
}
