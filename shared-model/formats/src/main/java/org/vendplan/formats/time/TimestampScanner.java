package org.vendplan.formats.time;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.NameNormalizer;

/**
 * Takes a timestamp apart, before the order of its day and month is known. One scan serves every
 * spelling, at a small part of the cost of trying a formatter for each. Words that say nothing
 * about the time, such as weekdays, are passed over.
 */
public final class TimestampScanner {
  private static final int MAX_LENGTH = 100;
  private static final int DAY_SECONDS = 86_400;
  private static final LocalDate SERIAL_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final String HOUR_MARKS = ":h時时点點시";
  private static final String MINUTE_MARKS = ":.m分분";

  private final String text;
  private final int[] dateParts = new int[3];
  private int datePartCount;
  private int at;

  /** How many of the cell's first characters settle its date; 0 if that is not known. */
  private int dateLength;

  /** The month if it was written as a word, else 0. */
  private int month;

  private boolean yearFirst;
  private boolean dotted;
  private boolean garbled;
  private int hour = -1;
  private int minute;
  private int second;
  private int nanos;

  /** 0 for a.m., 12 for p.m., and -1 for neither. */
  private int meridiemHours = -1;

  private @Nullable Integer offsetSeconds;

  public TimestampScanner(String cell) {
    garbled = cell.length() > MAX_LENGTH;
    text = garbled ? "" : NameNormalizer.halfWidth(cell);
    if (!readBareNumber()) {
      while (at < text.length()) {
        readToken();
        dateLength =
            dateLength == 0 && isDate() && text.length() == cell.length() ? at : dateLength;
      }
    }
  }

  public boolean isDate() {
    return !garbled && datePartCount == (month > 0 ? 2 : 3);
  }

  /** Whether there is such a day, with the day or the month first. */
  public boolean isValidDate() {
    return date(DateOrder.DAY_FIRST) != null || date(DateOrder.MONTH_FIRST) != null;
  }

  public boolean hasTimeOfDay() {
    return !garbled && hour >= 0;
  }

  /** Whether the date's meaning depends on a {@link DateOrder}. */
  boolean needsOrder() {
    return isDate() && month == 0 && !yearFirst;
  }

  /** Whether another cell is sure to have the same date, as it begins in the same way. */
  boolean hasDateOf(String cell) {
    return dateLength > 0
        && !garbled
        && cell.length() <= MAX_LENGTH
        && (dateLength == text.length()
            ? text.equals(cell)
            : text.regionMatches(0, cell, 0, dateLength + 1));
  }

  public boolean hasSeconds() {
    return hasTimeOfDay() && second + nanos > 0;
  }

  public boolean isAfterMidnight() {
    return hasTimeOfDay() && (hour + minute + second > 0);
  }

  @Nullable ZoneOffset offset() {
    return offsetSeconds == null ? null : ZoneOffset.ofTotalSeconds(offsetSeconds);
  }

  boolean isDotted() {
    return dotted;
  }

  /** Reads a cell that holds a time of day, where 0830 and 8.30 cannot be dates or numbers. */
  public static TimestampScanner ofTimeOfDay(String cell) {
    var stamp = new TimestampScanner(cell);
    boolean serialDay = stamp.isDate() && cell.length() == 5;
    return stamp.hasTimeOfDay() && !serialDay ? stamp : new TimestampScanner("2000-01-01 " + cell);
  }

  /** Null if there is no such day. */
  public @Nullable LocalDate date(DateOrder order) {
    if (!isDate()) {
      return null;
    }
    if (month > 0) {
      return yearFirst
          ? day(dateParts[0], month, dateParts[1])
          : day(dateParts[1], month, dateParts[0]);
    }
    return switch (yearFirst ? DateOrder.YEAR_FIRST : order) {
      case YEAR_FIRST -> day(dateParts[0], dateParts[1], dateParts[2]);
      case DAY_FIRST -> day(dateParts[2], dateParts[1], dateParts[0]);
      case MONTH_FIRST -> day(dateParts[2], dateParts[0], dateParts[1]);
    };
  }

  /** This time of day on the given date. Null if there is no such time. */
  @Nullable LocalDateTime on(LocalDate date, @Nullable ZoneId zone) {
    int written = Math.max(0, hour);
    int hours = meridiemHours < 0 || hour > 12 ? written : written % 12 + meridiemHours;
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
    int fullYear = year < 100 ? year + (year < 69 ? 2000 : 1900) : year;
    boolean monthExists = fullYear >= 1000 && fullYear <= 9999 && month >= 1 && month <= 12;
    boolean exists = monthExists && YearMonth.of(fullYear, month).isValidDay(day);
    return exists ? LocalDate.of(fullYear, month, day) : null;
  }

  /** A spreadsheet's serial day or share of a day, or seconds or milliseconds since 1970. */
  private boolean readBareNumber() {
    int wholeDigits = endOfDigits(0);
    if (wholeDigits < text.length()
        && !(isAt(wholeDigits, ".,") && endOfDigits(wholeDigits + 1) == text.length())) {
      return false;
    }
    if (wholeDigits == 5 || (wholeDigits == 1 && text.charAt(0) == '0')) {
      long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * DAY_SECONDS);
      setTime(SERIAL_DAY_ZERO.atStartOfDay().plusSeconds(seconds));
      datePartCount = wholeDigits == 5 ? 3 : 0;
      hour = wholeDigits == text.length() && wholeDigits == 5 ? -1 : hour;
      return true;
    }
    if (wholeDigits == 10 || wholeDigits == 13) {
      setTime(LocalDateTime.ofEpochSecond(Long.parseLong(text, 0, 10, 10), 0, ZoneOffset.UTC));
      offsetSeconds = 0;
      return true;
    }
    return false;
  }

  private void setTime(LocalDateTime time) {
    dateParts[0] = time.getYear();
    dateParts[1] = time.getMonthValue();
    dateParts[2] = time.getDayOfMonth();
    datePartCount = 3;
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
      readZoneOffset();
    } else {
      at++;
    }
  }

  private void readNumber() {
    int end = endOfDigits(at);
    int length = end - at;
    if (datePartCount == 0 && length >= 8 && length <= 14) {
      yearFirst = true;
      dateParts[datePartCount++] = takeDigits(4);
      dateParts[datePartCount++] = takeDigits(2);
      dateParts[datePartCount++] = takeDigits(2);
    } else if (hour < 0 && (isDate() || (length <= 2 && isAt(end, HOUR_MARKS)))) {
      readTimeOfDay(length);
    } else if (isDate()) {
      at = end;
    } else if (datePartCount == dateParts.length || length > 4) {
      garbled = true;
      at = end;
    } else {
      if (datePartCount == 0) {
        yearFirst = length == 4 || isAt(end, "年년");
        dotted = isAt(end, ".");
      }
      dateParts[datePartCount++] = takeDigits(length);
    }
  }

  private void readTimeOfDay(int length) {
    hour = takeDigits(2 - length % 2);
    minute = takeAfterMark(HOUR_MARKS + ".-");
    second = takeAfterMark(MINUTE_MARKS);
    if (isAt(at, ".,:") && isDigit(at + 1)) {
      int from = ++at;
      nanos = takeDigits(9) * (int) Math.pow(10, 9 - (at - from));
      at = endOfDigits(at);
    }
  }

  private int takeAfterMark(String marks) {
    if (isAt(at, marks)) {
      at += text.charAt(at) > '~' && isAt(at + 1, " ") ? 2 : 1;
    }
    return takeDigits(2);
  }

  private void readZoneOffset() {
    int sign = text.charAt(at++) == '-' ? -1 : 1;
    int hours = takeDigits(2);
    int seconds = hours * 3600 + takeAfterMark(":") * 60;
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
    boolean joined = word.charAt(0) > '\u2e80' && word.length() > 2;
    switch (joined ? word.substring(word.length() - 2) : word) {
      case "am", "오전", "午前", "上午", "凌晨" ->
          meridiemHours = hour >= 0 || word.charAt(0) != 'a' ? 0 : meridiemHours;
      case "pm", "오후", "午後", "下午", "晚上" -> meridiemHours = 12;
      case "a" -> meridiemHours = hour >= 0 ? 0 : meridiemHours;
      case "p" -> meridiemHours = hour >= 0 ? 12 : meridiemHours;
      case "z", "utc", "gmt" -> offsetSeconds = hour >= 0 ? Integer.valueOf(0) : null;
      default -> readMonthName(word);
    }
  }

  /** The later word wins, since a weekday before it may look like a month: "mar. 6 janv.". */
  private void readMonthName(String word) {
    if (word.length() > 2 && !isDate() && MonthNames.number(word) > 0) {
      month = MonthNames.number(word);
    }
  }

  private int takeDigits(int maxDigits) {
    int value = 0;
    for (int end = at + maxDigits; at < end && isDigit(at); at++) {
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
