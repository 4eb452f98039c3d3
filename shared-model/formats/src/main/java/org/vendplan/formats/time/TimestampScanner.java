package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.NameNormalizer;

/**
 * A timestamp taken apart, before the order of its day and month is known. One scan serves every
 * spelling, at a small part of the cost of trying a formatter for each. Words that say nothing
 * about the time, such as weekdays, are passed over.
 */
public final class TimestampScanner {
  private static final int LONGEST = 100;
  private static final int DAY_SECONDS = 86_400;
  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
  private static final String HOUR_MARKS = ":h時时点點시";
  private static final String MINUTE_MARKS = ":.m分분";

  private final String text;
  private final int[] parts = new int[3];
  private int count;
  private int at;
  private int month;
  private boolean yearFirst;
  private boolean dotted;
  private boolean garbled;
  private int hour = -1;
  private int minute;
  private int second;
  private int nanos;
  private int half = -1;
  private @Nullable Integer offsetSeconds;

  public TimestampScanner(String cell) {
    garbled = cell.length() > LONGEST;
    text = garbled ? "" : NameNormalizer.narrow(cell);
    if (!readBareNumber()) {
      while (at < text.length()) {
        readToken();
      }
    }
  }

  public boolean isDate() {
    return !garbled && count == (month > 0 ? 2 : 3);
  }

  public boolean hasClock() {
    return !garbled && hour >= 0;
  }

  /** Whether the date's meaning depends on a {@link DateOrder}. */
  boolean needsOrder() {
    return isDate() && month == 0 && !yearFirst;
  }

  public boolean hasSeconds() {
    return hasClock() && second + nanos > 0;
  }

  public boolean isAfterMidnight() {
    return hasClock() && (hour + minute + second > 0);
  }

  boolean isDotted() {
    return dotted;
  }

  /** Null if there is no such day. */
  public @Nullable LocalDate date(DateOrder order) {
    if (!isDate()) {
      return null;
    }
    if (month > 0) {
      return yearFirst ? day(parts[0], month, parts[1]) : day(parts[1], month, parts[0]);
    }
    return switch (yearFirst ? DateOrder.YEAR_FIRST : order) {
      case YEAR_FIRST -> day(parts[0], parts[1], parts[2]);
      case DAY_FIRST -> day(parts[2], parts[1], parts[0]);
      case MONTH_FIRST -> day(parts[2], parts[0], parts[1]);
    };
  }

  /** This stamp's time of day on a date. Null if there is no such time. */
  @Nullable LocalDateTime on(LocalDate date, @Nullable ZoneId zone) {
    int hours = half < 0 || hour > 12 ? Math.max(0, hour) : Math.max(0, hour) % 12 + half;
    if (hours > 24 || minute > 59 || second > 60 || (hours == 24 && minute + second > 0)) {
      return null;
    }
    LocalDateTime time =
        hours == 24
            ? date.plusDays(1).atStartOfDay()
            : date.atTime(hours, minute, Math.min(59, second), nanos);
    return zone == null || offsetSeconds == null
        ? time
        : LocalDateTime.ofInstant(time.toInstant(ZoneOffset.ofTotalSeconds(offsetSeconds)), zone);
  }

  private static @Nullable LocalDate day(int year, int month, int day) {
    int full = year < 100 ? year + (year < 69 ? 2000 : 1900) : year;
    boolean exists =
        full >= 1000
            && full <= 9999
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(java.time.Year.isLeap(full));
    return exists ? LocalDate.of(full, month, day) : null;
  }

  /** A spreadsheet's serial day or share of a day, or seconds or milliseconds since 1970. */
  private boolean readBareNumber() {
    int whole = endOfDigits(0);
    if (whole < text.length() && !(isAt(whole, ".,") && endOfDigits(whole + 1) == text.length())) {
      return false;
    }
    if (whole == 5 || (whole == 1 && text.charAt(0) == '0')) {
      long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * DAY_SECONDS);
      set(SERIAL_ZERO.atStartOfDay().plusSeconds(seconds));
      count = whole == 5 ? 3 : 0;
      hour = whole == text.length() && whole == 5 ? -1 : hour;
      return true;
    }
    if (whole == 10 || whole == 13) {
      set(LocalDateTime.ofEpochSecond(Long.parseLong(text, 0, 10, 10), 0, ZoneOffset.UTC));
      offsetSeconds = 0;
      return true;
    }
    return false;
  }

  private void set(LocalDateTime time) {
    parts[0] = time.getYear();
    parts[1] = time.getMonthValue();
    parts[2] = time.getDayOfMonth();
    count = 3;
    yearFirst = true;
    hour = time.getHour();
    minute = time.getMinute();
    second = time.getSecond();
  }

  private void readToken() {
    char next = text.charAt(at);
    if (isDigit(at)) {
      readNumber();
    } else if (Character.isLetter(next)) {
      readWord();
    } else if (hour >= 0 && isDate() && (next == '+' || next == '-') && isDigit(at + 1)) {
      readOffset();
    } else {
      at++;
    }
  }

  private void readNumber() {
    int end = endOfDigits(at);
    int length = end - at;
    if (count == 0 && length >= 8 && length <= 14) {
      yearFirst = true;
      parts[count++] = take(4);
      parts[count++] = take(2);
      parts[count++] = take(2);
    } else if (hour < 0 && (isDate() || (length <= 2 && isAt(end, HOUR_MARKS)))) {
      readClock(length);
    } else if (isDate()) {
      at = end;
    } else if (count == parts.length || length > 4) {
      garbled = true;
      at = end;
    } else {
      if (count == 0) {
        yearFirst = length == 4 || isAt(end, "年년");
        dotted = isAt(end, ".");
      }
      parts[count++] = take(length);
    }
  }

  private void readClock(int length) {
    hour = take(2 - length % 2);
    minute = clockPart(HOUR_MARKS + ".-");
    second = clockPart(MINUTE_MARKS);
    if (isAt(at, ".,:") && isDigit(at + 1)) {
      int from = ++at;
      nanos = take(9) * (int) Math.pow(10, 9 - (at - from));
      at = endOfDigits(at);
    }
  }

  private int clockPart(String marks) {
    if (isAt(at, marks)) {
      at += text.charAt(at) > '~' && isAt(at + 1, " ") ? 2 : 1;
    }
    return take(2);
  }

  private void readOffset() {
    int sign = text.charAt(at++) == '-' ? -1 : 1;
    int hours = take(2);
    int seconds = hours * 3600 + clockPart(":") * 60;
    if (seconds <= ZoneOffset.MAX.getTotalSeconds()) {
      offsetSeconds = sign * seconds;
    }
  }

  private void readWord() {
    int from = at;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    String word = text.substring(from, at).toLowerCase(Locale.ROOT);
    // Chinese and Japanese put no space between the day's sign and the half of the day.
    switch (word.charAt(0) > '\u2e80' && word.length() > 2
        ? word.substring(word.length() - 2)
        : word) {
      case "am", "오전", "午前", "上午", "凌晨" -> half = hour >= 0 || word.charAt(0) != 'a' ? 0 : half;
      case "pm", "오후", "午後", "下午", "晚上" -> half = 12;
      case "a" -> half = hour >= 0 ? 0 : half;
      case "p" -> half = hour >= 0 ? 12 : half;
      case "z", "utc", "gmt" -> offsetSeconds = hour >= 0 ? Integer.valueOf(0) : null;
      default -> readMonth(word);
    }
  }

  /** The later word wins, since a weekday before it may look like a month: "mar. 6 janv.". */
  private void readMonth(String word) {
    if (word.length() > 2 && !isDate() && MonthNames.number(word) > 0) {
      month = MonthNames.number(word);
    }
  }

  private int take(int mostDigits) {
    int value = 0;
    for (int end = at + mostDigits; at < end && isDigit(at); at++) {
      value = value * 10 + text.charAt(at) - '0';
    }
    return value;
  }

  private int endOfDigits(int from) {
    int end = from;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private boolean isAt(int index, String marks) {
    return index < text.length() && marks.indexOf(text.charAt(index)) >= 0;
  }
}
