package org.vendplan.intake.sales.vocabulary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** What a column of a sales log can mean. */
public enum ColumnRole {
  TIME,
  MACHINE,
  PRODUCT,
  QUANTITY,
  PRICE,
  AMOUNT,
  CATEGORY,
  TIME_OF_DAY,
  TRANSACTION,
  STATUS,
  SLOT,
  PERIOD_START,
  PERIOD_END,
  /** A counter of all units so far, in place of a quantity. */
  RUNNING_TOTAL,
  /** Whether a sale was paid in cash. */
  PAYMENT_METHOD;

  public static ColumnRole named(String name) {
    for (ColumnRole role : values()) {
      if (NameNormalizer.key(role.name()).equals(NameNormalizer.key(name))) {
        return role;
      }
    }
    throw new BadValueException(name, "is not a role; choose from " + Arrays.toString(values()));
  }

  /** Turns pairs of a role's name and a header into pairs of the role and the header. */
  public static Map<ColumnRole, String> byName(Map<String, String> headers) {
    Map<ColumnRole, String> byRole = new EnumMap<>(ColumnRole.class);
    headers.forEach((name, header) -> byRole.put(named(name), header));
    return byRole;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
