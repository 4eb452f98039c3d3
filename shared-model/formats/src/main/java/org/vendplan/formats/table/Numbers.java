package org.vendplan.formats.table;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table's numbers. Its decimal mark settles whether 1,234 is a thousand or one. */
public record Numbers(char decimalMark) {
  public static final char UNKNOWN = '?';
  public static final Numbers WITH_POINT = new Numbers('.');

  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern ORNAMENT = Pattern.compile("[\\p{Sc}\\p{Z}'\u2019]");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{2,3})*,\\d{3}(\\.\\d*)?");
  private static final Pattern GROUPED_BY_POINTS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?[\\d.,]*([.,])\\d+");

  /** Takes the mark from cells that can be read in one way only, else the dialect's usual one. */
  static Numbers seenIn(Stream<String> cells, char usual) {
    Set<Character> seen = new HashSet<>();
    cells
        .map(Numbers::bare)
        .forEach(
            cell -> {
              Matcher fraction = FRACTION.matcher(cell);
              if (fraction.matches() && !EITHER.matcher(cell).matches()) {
                char mark = fraction.group(1).charAt(0);
                if (cell.indexOf(mark) == cell.lastIndexOf(mark)) {
                  seen.add(mark);
                }
              }
            });
    if (seen.size() == 1) {
      return new Numbers(seen.iterator().next());
    }
    // A semicolon file that shows no decimal comma may well have decimal points.
    return new Numbers(usual == '.' ? usual : UNKNOWN);
  }

  public double parse(String text) {
    String number = bare(text);
    if (EITHER.matcher(number).matches()) {
      char mark = number.charAt(number.length() - 4);
      if (decimalMark == UNKNOWN) {
        throw new BadValueException(
            text,
            "may have a decimal mark or a thousands separator; add a decimal place or remove the"
                + " separator");
      }
      number = number.replace(String.valueOf(mark), mark == decimalMark ? "." : "");
    } else if (GROUPED_BY_COMMAS.matcher(number).matches()) {
      number = number.replace(",", "");
    } else if (GROUPED_BY_POINTS.matcher(number).matches()) {
      number = number.replace(".", "");
    }
    number = number.replace(',', '.');
    if (!PLAIN.matcher(number).matches()) {
      throw new BadValueException(text, "is not a number");
    }
    return Double.parseDouble(number);
  }

  private static String bare(String text) {
    return ORNAMENT.matcher(text).replaceAll("").replace('\u2212', '-');
  }
}
