package org.vendplan.formats.value;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vendplan.domain.network.DailyHours;

/** Parses the small values that tables and settings share: yes or no, times of day, time zones. */
public final class ValueParsers {
  private static final Pattern YES =
      Pattern.compile("yes|y|true|on|1|ja|wahr|oui|vrai|sí|si|verdadero|예|はい|是");
  private static final Pattern NO =
      Pattern.compile("no|n|false|off|0|nein|falsch|non|faux|falso|아니오|아니요|いいえ|否");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(\\d{1,2})(?:[:.h](\\d{2})(?::00(?:\\.0+)?)?|h|(?= ?[ap]))\\s*(?:([ap])\\.?"
              + " ?m\\.?|uhr|h)?");

  private ValueParsers() {}

  public static boolean yesOrNo(String text) {
    String word = NameNormalizer.halfWidth(text).toLowerCase(Locale.ROOT);
    boolean yes = YES.matcher(word).matches();
    if (!yes && !NO.matcher(word).matches()) {
      throw new BadValueException(text, "must be yes or no");
    }
    return yes;
  }

  /** Minutes after midnight; 24:00 is 0. */
  public static int minuteOfDay(String text) {
    Matcher clock = CLOCK.matcher(NameNormalizer.halfWidth(text));
    if (clock.matches()) {
      int hour = Integer.parseInt(clock.group(1));
      if (clock.group(3) != null && hour <= 12) {
        hour = hour % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
      }
      int minute = clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2));
      if (minute < 60 && hour * 60 + minute <= DailyHours.MINUTES_PER_DAY) {
        return (hour * 60 + minute) % DailyHours.MINUTES_PER_DAY;
      }
    }
    throw new BadValueException(text, "is not a time of day such as 07:30");
  }

  public static ZoneId timeZone(String text) {
    try {
      return ZoneId.of(text);
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a time zone such as Europe/Berlin");
    }
  }
}
