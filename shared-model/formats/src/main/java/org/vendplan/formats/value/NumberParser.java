package org.vendplan.formats.value;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table's numbers. Its decimal mark settles whether 1,234 is a thousand or one. */
public final class NumberParser {
  public static final char UNKNOWN = '?';
  public static final NumberParser WITH_POINT = new NumberParser(() -> '.');

  private static final int LONGEST = 400;
  private static final int EXACT_DIGITS = 15;
  private static final int SAMPLE_CELLS = 20_000;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*([.,])\\d+");

  private final IntSupplier search;
  private int decimalMark;

  /** The mark is looked for only when a number needs it, since that may take a whole pass. */
  public NumberParser(IntSupplier search) {
    this.search = search;
  }

  /** Takes the mark from cells that can be read in one way only, else the dialect's usual one. */
  public static char markIn(Stream<String> cells, char usual) {
    Set<Character> seen = new HashSet<>();
    int[] count = {0};
    cells
        .takeWhile(cell -> count[0]++ < SAMPLE_CELLS || seen.isEmpty())
        .filter(
            cell -> cell.length() <= LONGEST && (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0))
        .forEach(cell -> seen.addAll(markShown(NumberCleaner.bare(cell))));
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

  /** Whether the text is a number that only the decimal mark could settle, and that is unknown. */
  public boolean isAmbiguous(String text) {
    return EITHER.matcher(NumberCleaner.bare(text)).matches() && Double.isNaN(valueOrNaN(text));
  }

  public double valueOrNaN(String text) {
    double simple = simple(text);
    if (!Double.isNaN(simple) || text.length() > LONGEST) {
      return simple;
    }
    String bare = NumberCleaner.bare(text);
    simple = simple(bare);
    if (!Double.isNaN(simple)) {
      return simple;
    }
    if (bare.endsWith("%")) {
      String share = plain(bare.substring(0, bare.length() - 1), text) + "e-2";
      return PLAIN.matcher(share).matches() ? Double.parseDouble(share) : Double.NaN;
    }
    String plain = plain(bare, text);
    return PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
  }

  /** As {@link #parse}, but 48.775 needs no decimal mark where 48775 is out of range. */
  public double parse(String text, NumberRange range) {
    if (Double.isNaN(valueOrNaN(text)) && isAmbiguous(text)) {
      double thousands =
          Double.parseDouble(NumberCleaner.bare(text).replace(",", "").replace(".", ""));
      if (thousands < range.min() || thousands > range.max()) {
        return thousands / 1000;
      }
    }
    return parse(text);
  }

  private String plain(String bare, String written) {
    if (EITHER.matcher(bare).matches()) {
      char mark = bare.charAt(bare.length() - 4);
      if (mark() == UNKNOWN && !NumberCleaner.isWholeCurrency(written)) {
        return "";
      }
      return bare.replace(String.valueOf(mark), mark == mark() ? "." : "");
    }
    if (GROUPED_BY_COMMAS.matcher(bare).matches()) {
      return bare.replace(",", "");
    }
    return (GROUPED_BY_POINTS.matcher(bare).matches() ? bare.replace(".", "") : bare)
        .replace(',', '.');
  }

  private int mark() {
    if (decimalMark == 0) {
      decimalMark = search.getAsInt();
    }
    return decimalMark;
  }

  private static Set<Character> markShown(String bare) {
    if (EITHER.matcher(bare).matches()) {
      return Set.of();
    }
    Matcher fraction = FRACTION.matcher(bare);
    if (fraction.matches()) {
      return Set.of(fraction.group(1).charAt(0));
    }
    if (GROUPED_BY_COMMAS.matcher(bare).matches()) {
      return Set.of('.');
    }
    return GROUPED_BY_POINTS.matcher(bare).matches() ? Set.of(',') : Set.of();
  }

  /** Nearly every cell: digits with at most one mark that cannot be a separator. Else NaN. */
  private static double simple(String text) {
    int from = text.startsWith("-") ? 1 : 0;
    long digits = 0;
    long scale = 0;
    if (text.length() == from || text.length() > EXACT_DIGITS) {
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
