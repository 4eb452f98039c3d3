package org.vendplan.intake.dex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line of an audit. Its fields count from 1, as in the standard, where PA201 follows "PA2".
 *
 * @param row 0 for a segment that the audit lacks, whose fields are all empty
 * @param text one character for each byte, as the checksum needs
 */
record DexSegment(long row, String text) {
  static final DexSegment ABSENT = new DexSegment(0, "");

  private static final Pattern DIGITS = Pattern.compile("\\+?\\d{1,15}");
  private static final int MAX_FIELD_LENGTH = 200;

  boolean isAbsent() {
    return row == 0;
  }

  String id() {
    return field(0);
  }

  String field(int index) {
    int from = 0;
    for (int i = 0; i < index; i++) {
      from = text.indexOf('*', from) + 1;
      if (from == 0) {
        return "";
      }
    }
    int to = text.indexOf('*', from);
    return text.substring(from, Math.min(to < 0 ? text.length() : to, from + MAX_FIELD_LENGTH))
        .trim();
  }

  /** A field that names something. The standard says ASCII; machines also use UTF-8 or Latin-1. */
  String name(int index) {
    String latin = field(index);
    String unicode = new String(latin.getBytes(ISO_8859_1), UTF_8);
    return unicode.indexOf(0xfffd) < 0 ? unicode : latin;
  }

  /** Null where the field is empty or not a count. */
  @Nullable Long count(int index) {
    String field = field(index);
    return DIGITS.matcher(field).matches() ? Long.valueOf(field) : null;
  }

  /** A date of six or eight digits, and in the next field a time of four or six. */
  @Nullable LocalDateTime time(int index) {
    String date = field(index);
    String clock = field(index + 1);
    if (!date.matches("\\d{6}|\\d{8}") || !clock.matches("\\d{4}|\\d{6}")) {
      return null;
    }
    String century = date.length() == 8 ? "" : date.compareTo("70") < 0 ? "20" : "19";
    try {
      return LocalDateTime.of(
          LocalDate.parse(century + date, DateTimeFormatter.BASIC_ISO_DATE),
          LocalTime.parse((clock + "00").substring(0, 6), DateTimeFormatter.ofPattern("HHmmss")));
    } catch (DateTimeException unset) {
      return null;
    }
  }
}
