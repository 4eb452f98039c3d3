package org.vendplan.formats.sales;

import java.util.Arrays;
import java.util.Locale;
import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Names;

/** What a column of a sales log can mean. */
public enum Role {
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

  public static Role named(String name) {
    return Arrays.stream(values())
        .filter(role -> Names.key(role.name()).equals(Names.key(name)))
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
