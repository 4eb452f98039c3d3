package org.vendplan.domain.network;

import static java.util.Comparator.comparing;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;

/** Orders codes as people count: A2 before A10, and 9 before 10. */
public final class NaturalOrder {
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final int PADDED_DIGITS = 18;

  public static final Comparator<String> OF_CODES =
      comparing(NaturalOrder::sortKey).thenComparing(Comparator.naturalOrder());

  private NaturalOrder() {}

  private static String sortKey(String code) {
    return DIGITS
        .matcher(code.toUpperCase(Locale.ROOT))
        .replaceAll(
            number ->
                "0".repeat(Math.max(0, PADDED_DIGITS - number.group().length())) + number.group());
  }
}
