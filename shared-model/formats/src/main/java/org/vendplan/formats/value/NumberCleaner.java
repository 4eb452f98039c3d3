package org.vendplan.formats.value;

import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Strips currency signs, units and spacing from a number as people write it. */
final class NumberCleaner {
  private static final String UNIT_WORDS =
      "euro euros dollar dollars won yen yuan rmb kr fr sfr zł kč ft lei лв руб р грн tl rs rp rm r"
          + " 원 円 元 块 pc pcs ea unit units st stk stück 개 個 个 本 件 瓶";
  private static final Set<String> UNITS = new HashSet<>(List.of(UNIT_WORDS.split(" ", -1)));

  static {
    for (Currency currency : Currency.getAvailableCurrencies()) {
      UNITS.add(currency.getCurrencyCode().toLowerCase(Locale.ROOT));
    }
  }

  private NumberCleaner() {}

  static boolean isUnit(String word) {
    return UNITS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** If the text is a number, returns its digits and separators behind an optional minus. */
  static String clean(String text) {
    var cleaned = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && Character.isLetter(text.charAt(end))) {
        end++;
      }
      if (end == at) {
        appendUnlessDecoration(cleaned, text.charAt(at++));
      } else {
        at = appendUnlessUnit(text, at, end, cleaned);
      }
    }
    return withLeadingMinus(cleaned.toString());
  }

  /** Drops a unit and its full stop, except between digits. Returns where the text goes on. */
  private static int appendUnlessUnit(String text, int from, int end, StringBuilder cleaned) {
    boolean beforeDollar = end - from <= 2 && text.startsWith("$", end);
    boolean betweenDigits = hasDigit(cleaned) && hasDigit(text.substring(end));
    if (betweenDigits || !(beforeDollar || isUnit(text.substring(from, end)))) {
      cleaned.append(text, from, end);
      return end;
    }
    return text.startsWith(".", end) ? end + 1 : end;
  }

  private static void appendUnlessDecoration(StringBuilder cleaned, char written) {
    boolean fullWidth = written >= '！' && written <= '～';
    char next = fullWidth ? (char) (written - '！' + '!') : written;
    if ("\u2212\u2013▲△".indexOf(next) >= 0) {
      cleaned.append('-');
    } else if (Character.isDigit(next)) {
      cleaned.append(Character.digit(next, 10));
    } else if (!isDecoration(next)) {
      cleaned.append(next);
    }
  }

  /** Korean and Japanese code pages have their currency's sign in the backslash's place. */
  private static boolean isDecoration(char next) {
    int type = Character.getType(next);
    return type == Character.CURRENCY_SYMBOL
        || type == Character.SPACE_SEPARATOR
        || type == Character.FORMAT
        || "'\u2019\\".indexOf(next) >= 0;
  }

  /** Accountants write (1.50) and 1.50- for a negative sum, and shops 2,- for a round one. */
  private static String withLeadingMinus(String number) {
    int last = number.length() - 1;
    if (number.startsWith("(") && number.endsWith(")")) {
      return "-" + number.substring(1, last);
    }
    if (number.endsWith(",-") || number.endsWith(".-")) {
      return number.substring(0, last) + "00";
    }
    return number.endsWith("-") ? "-" + number.substring(0, last) : number;
  }

  private static boolean hasDigit(CharSequence text) {
    return !text.isEmpty() && text.chars().anyMatch(Character::isDigit);
  }
}
