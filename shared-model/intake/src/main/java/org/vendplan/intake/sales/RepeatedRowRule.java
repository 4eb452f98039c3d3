package org.vendplan.intake.sales;

import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** What becomes of a row that equals an earlier one in every cell. */
public enum RepeatedRowRule {
  /** It is set aside where a transaction id or the time shows that it is the same sale. */
  BY_EVIDENCE,
  KEEP,
  DROP;

  public static RepeatedRowRule named(String name) {
    return switch (NameNormalizer.key(name)) {
      case "keep" -> KEEP;
      case "drop" -> DROP;
      default -> throw new BadValueException(name, "must be keep or drop");
    };
  }
}
