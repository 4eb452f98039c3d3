package org.vendplan.intake.sales.vocabulary;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** What a row of a sales log is, in rising order of weight where its columns disagree. */
public enum SaleStatus {
  SOLD,
  /** A sale, unless its amount is 0. */
  SOLD_IF_PAID,
  /** The same, but with a warning. */
  UNKNOWN,
  /** The reversal of a sale that has a row of its own. */
  REFUND,
  /** A sale that was later refunded. */
  REFUNDED,
  FAILED,
  /** A test vend, a refill, a fee or the like. */
  NO_SALE;

  public static SaleStatus named(String name) {
    for (SaleStatus status : values()) {
      if (status != UNKNOWN && NameNormalizer.key(status.name()).equals(NameNormalizer.key(name))) {
        return status;
      }
    }
    throw new BadValueException(
        name, "must be sold, sold_if_paid, failed, refund, refunded or no_sale");
  }

  /**
   * From pairs of a value and the name of its meaning, to pairs of the value's key and the meaning.
   */
  public static Map<String, SaleStatus> byValue(Map<String, String> names) {
    Map<String, SaleStatus> meanings = new HashMap<>();
    names.forEach((value, name) -> meanings.put(keyOf(value), named(name)));
    return meanings;
  }

  /**
   * Values are compared without case and spacing. A sign counts, since 1 and -1 may both be codes.
   */
  public static String keyOf(String value) {
    return NameNormalizer.halfWidth(value).replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
