package org.vendplan.formats.container;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes a worksheet's number as plain text, or as ISO text where its format shows a date or time.
 */
final class NumberCellFormatter {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern CLOCK_LETTERS = Pattern.compile("(?i)h|m:s");
  private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dy]");
  private static final double LAST_SERIAL_DAY = 2_958_465;

  private final LocalDateTime dayZero;
  private final Map<String, DisplayedAs> displayByFormat = new HashMap<>();

  private enum DisplayedAs {
    NUMBER,
    DATE,
    TIME
  }

  NumberCellFormatter(boolean from1904) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  String text(double value, @Nullable String format) {
    DisplayedAs display =
        displayByFormat.computeIfAbsent(
            Objects.requireNonNullElse(format, ""), NumberCellFormatter::displayOf);
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    if (display == DisplayedAs.NUMBER || value < 0 || value > LAST_SERIAL_DAY) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
    if (value <= 1) {
      return LocalTime.MIDNIGHT.plusSeconds(Math.round(value * 86_400)).toString();
    }
    LocalDateTime time = dayZero.plus(Math.round(value * 86_400_000), ChronoUnit.MILLIS);
    boolean dateOnly = display == DisplayedAs.DATE && value == Math.rint(value);
    return dateOnly ? time.toLocalDate().toString() : time.toString();
  }

  private static DisplayedAs displayOf(String format) {
    String letters = LITERALS.matcher(format).replaceAll("");
    if (CLOCK_LETTERS.matcher(letters).find()) {
      return DisplayedAs.TIME;
    }
    return DATE_LETTERS.matcher(letters).find() ? DisplayedAs.DATE : DisplayedAs.NUMBER;
  }
}
