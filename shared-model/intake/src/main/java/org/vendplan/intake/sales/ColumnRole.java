package org.vendplan.intake.sales;

import java.util.Arrays;
import java.util.Locale;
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
  STATUS;

  public static ColumnRole named(String name) {
    return Arrays.stream(values())
        .filter(role -> NameNormalizer.key(role.name()).equals(NameNormalizer.key(name)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadValueException(
                    name, "is not a role; choose from " + Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
