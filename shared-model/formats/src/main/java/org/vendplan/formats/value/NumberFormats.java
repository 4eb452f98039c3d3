package org.vendplan.formats.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Writes numbers with a decimal point and no exponent, whatever the locale. */
public final class NumberFormats {
  private NumberFormats() {}

  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** Rounds to six places, and drops trailing zeros. */
  public static String plain(double value) {
    return new BigDecimal(fixed(value, 6)).stripTrailingZeros().toPlainString();
  }

  /** Puts commas between the thousands, for people to read. */
  public static String grouped(double value, int places) {
    return String.format(Locale.ROOT, "%,." + places + "f", new BigDecimal(fixed(value, places)));
  }

  public static String grouped(long count) {
    return grouped((double) count, 0);
  }
}
