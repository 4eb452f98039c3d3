package org.vendplan.formats.value;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.DailyHours;

/** Reads the small values that tables and settings share. */
public final class ValueParsers {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,2})(?:[:.h](\\d{2})(?::00(?:\\.0+)?)?|h|(?= ?[ap]))\\s*(?:([ap])\\.?"
              + " ?m\\.?|uhr|h)?");

  private ValueParsers() {}

  public static boolean flag(String text) {
    return switch (NameNormalizer.narrow(text).toLowerCase(Locale.ROOT)) {
      case "yes",
          "y",
          "true",
          "on",
          "1",
          "ja",
          "wahr",
          "oui",
          "vrai",
          "sí",
          "si",
          "verdadero",
          "예",
          "はい",
          "是" ->
          true;
      case "no",
          "n",
          "false",
          "off",
          "0",
          "nein",
          "falsch",
          "non",
          "faux",
          "falso",
          "아니오",
          "아니요",
          "いいえ",
          "否" ->
          false;
      default -> throw new BadValueException(text, "must be yes or no");
    };
  }

  /** Minutes after midnight; 24:00 is midnight. */
  public static int minuteOfDay(String text) {
    Matcher clock = CLOCK.matcher(NameNormalizer.narrow(text));
    if (clock.matches()) {
      int hour = hour(Integer.parseInt(clock.group(1)), clock.group(3));
      int minute = Integer.parseInt(requireNonNullElse(clock.group(2), "0"));
      if (minute < 60 && hour * 60 + minute <= DailyHours.MINUTES_PER_DAY) {
        return (hour * 60 + minute) % DailyHours.MINUTES_PER_DAY;
      }
    }
    throw new BadValueException(text, "is not a time of day such as 07:30");
  }

  private static int hour(int hour, @Nullable String half) {
    return half == null || hour > 12 ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
  }
}
