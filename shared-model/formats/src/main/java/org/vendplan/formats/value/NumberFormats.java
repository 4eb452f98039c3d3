package org.vendplan.formats.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as result files hold them: a decimal point, no grouping and no exponent. */
public final class NumberFormats {
  private NumberFormats() {}

  public static String fixed(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** To six places, without trailing zeros. */
  public static String plain(double value) {
    return new BigDecimal(fixed(value, 6)).stripTrailingZeros().toPlainString();
  }

  /** For people: with commas between the thousands. */
  public static String grouped(double value, int places) {
    return String.format(Locale.ROOT, "%,." + places + "f", new BigDecimal(fixed(value, places)));
  }
}
