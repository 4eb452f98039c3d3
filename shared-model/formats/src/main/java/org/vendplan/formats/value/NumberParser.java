package org.vendplan.formats.value;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parses a table's numbers. The table's decimal mark decides whether 1,234 is 1234 or 1.234. */
public final class NumberParser {
  /** The decimal mark of a file that neither shows nor states one. */
  public static final char UNKNOWN = '?';

  public static final NumberParser WITH_POINT = new NumberParser(() -> '.');

  private static final int MAX_LENGTH = 400;
  private static final int MAX_EXACT_DIGITS = 15;
  private static final int SAMPLE_CELLS = 20_000;
  private static final Pattern JAVA_NUMBER =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*([.,])\\d+");

  /** These currencies have no fractions, so a separator in them marks thousands. */
  private static final Pattern WHOLE_CURRENCY = Pattern.compile("(?i)[₩￦¥￥원円\\\\]|krw|jpy");

  private final IntSupplier decimalMarkSearch;
  private int decimalMark;

  /** The search runs only when a number needs the mark, since it may take a pass over the file. */
  public NumberParser(IntSupplier decimalMarkSearch) {
    this.decimalMarkSearch = decimalMarkSearch;
  }

  /** Whether the word is a currency or a unit of count, which may stand beside a number. */
  public static boolean isUnit(String word) {
    return NumberCleaner.isUnit(word);
  }

  /** Takes the mark from cells that can be read in one way only, else the dialect's usual one. */
  public static char findDecimalMark(Stream<String> cells, char usual) {
    Set<Character> seen = new HashSet<>();
    int[] count = {0};
    cells
        .takeWhile(cell -> count[0]++ < SAMPLE_CELLS || seen.isEmpty())
        .filter(cell -> cell.length() <= MAX_LENGTH && (cell.contains(".") || cell.contains(",")))
        .forEach(cell -> decimalMarkShownBy(NumberCleaner.clean(cell)).ifPresent(seen::add));
    if (seen.size() == 1) {
      return seen.iterator().next();
    }
    // A semicolon file that shows no decimal comma may well have decimal points.
    return usual == '.' ? usual : UNKNOWN;
  }

  public double parse(String text) {
    double value = valueOrNaN(text);
    if (Double.isNaN(value)) {
      throw new BadValueException(
          text,
          isAmbiguous(text)
              ? "may have a decimal mark or a thousands separator; say which mark the file has with"
                  + " --decimal-mark, or decimal_mark in settings.yaml: point or comma"
              : "is not a number");
    }
    return value;
  }

  /** Also checks the range. 48.775 needs no known decimal mark where 48775 is out of range. */
  public double parse(String text, NumberRange range) {
    if (Double.isNaN(valueOrNaN(text)) && isAmbiguous(text)) {
      double thousands = Double.parseDouble(NumberCleaner.clean(text).replaceAll("[.,]", ""));
      if (thousands < range.min() || thousands > range.max()) {
        return range.check(text, thousands / 1000);
      }
    }
    return range.check(text, parse(text));
  }

  /** Whether the text is a number whose value depends on the decimal mark, which is unknown. */
  public boolean isAmbiguous(String text) {
    return AMBIGUOUS.matcher(NumberCleaner.clean(text)).matches() && Double.isNaN(valueOrNaN(text));
  }

  public double valueOrNaN(String text) {
    double value = parseSimple(text);
    if (!Double.isNaN(value) || text.length() > MAX_LENGTH) {
      return value;
    }
    String cleaned = NumberCleaner.clean(text);
    value = parseSimple(cleaned);
    if (!Double.isNaN(value)) {
      return value;
    }
    String number =
        cleaned.endsWith("%")
            ? withDecimalPoint(cleaned.substring(0, cleaned.length() - 1), text) + "e-2"
            : withDecimalPoint(cleaned, text);
    return JAVA_NUMBER.matcher(number).matches() ? Double.parseDouble(number) : Double.NaN;
  }

  /** Drops thousands separators and makes the decimal mark a point. Empty if that is ambiguous. */
  private String withDecimalPoint(String cleaned, String written) {
    if (AMBIGUOUS.matcher(cleaned).matches()) {
      char separator = cleaned.charAt(cleaned.length() - 4);
      if (decimalMark() == UNKNOWN && !WHOLE_CURRENCY.matcher(written).find()) {
        return "";
      }
      return cleaned.replace(String.valueOf(separator), separator == decimalMark() ? "." : "");
    }
    if (GROUPED_BY_COMMAS.matcher(cleaned).matches()) {
      return cleaned.replace(",", "");
    }
    boolean groupedByPoints = GROUPED_BY_POINTS.matcher(cleaned).matches();
    return (groupedByPoints ? cleaned.replace(".", "") : cleaned).replace(',', '.');
  }

  private int decimalMark() {
    if (decimalMark == 0) {
      decimalMark = decimalMarkSearch.getAsInt();
    }
    return decimalMark;
  }

  private static Optional<Character> decimalMarkShownBy(String cleaned) {
    if (AMBIGUOUS.matcher(cleaned).matches()) {
      return Optional.empty();
    }
    Matcher fraction = FRACTION.matcher(cleaned);
    if (fraction.matches()) {
      return Optional.of(fraction.group(1).charAt(0));
    }
    if (GROUPED_BY_COMMAS.matcher(cleaned).matches()) {
      return Optional.of('.');
    }
    return GROUPED_BY_POINTS.matcher(cleaned).matches() ? Optional.of(',') : Optional.empty();
  }

  /** The fast path: digits with at most one mark, which cannot separate thousands. Else NaN. */
  private static double parseSimple(String text) {
    int from = text.startsWith("-") ? 1 : 0;
    long digits = 0;
    long scale = 0;
    if (text.length() == from || text.length() > MAX_EXACT_DIGITS) {
      return Double.NaN;
    }
    for (int i = from; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + next - '0';
        scale *= 10;
      } else if ((next == '.' || next == ',') && scale == 0 && i > from && text.length() - i != 4) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    // Both are exact as doubles, so their quotient is rounded once, as by Double.parseDouble.
    return (from == 1 ? -digits : digits) / (double) Math.max(1, scale);
  }
}
