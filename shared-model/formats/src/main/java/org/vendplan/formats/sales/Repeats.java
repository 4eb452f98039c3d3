package org.vendplan.formats.sales;

import org.vendplan.formats.table.BadValueException;
import org.vendplan.formats.table.Names;

/** What becomes of a row that equals an earlier one in every cell. */
public enum Repeats {
  /** It is set aside where a transaction id or the time shows that it is the same sale. */
  BY_EVIDENCE,
  KEEP,
  DROP;

  public static Repeats named(String name) {
    return switch (Names.key(name)) {
      case "keep" -> KEEP;
      case "drop" -> DROP;
      default -> throw new BadValueException(name, "must be keep or drop");
    };
  }
}
