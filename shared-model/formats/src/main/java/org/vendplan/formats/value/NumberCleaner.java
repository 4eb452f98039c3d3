package org.vendplan.formats.value;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes the signs, units and spacing off a number as people write it. */
public final class NumberCleaner {
  private static final Set<String> UNITS =
      Stream.concat(
              java.util.Currency.getAvailableCurrencies().stream()
                  .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT)),
              Stream.of(
                  ("euro euros dollar dollars won yen yuan rmb kr fr sfr zł kč ft lei лв руб р грн"
                          + " tl rs rp rm r 원 円 元 块 pc pcs ea unit units st stk stück 개 個 个 本 件 瓶")
                      .split(" ", -1)))
          .collect(Collectors.toUnmodifiableSet());

  /** These currencies have no fractions, so a separator in them marks thousands. */
  private static final Pattern WHOLE_CURRENCY = Pattern.compile("(?i)[₩￦¥￥원円\\\\]|krw|jpy");

  private NumberCleaner() {}

  public static boolean isUnit(String word) {
    return UNITS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean isWholeCurrency(String text) {
    return WHOLE_CURRENCY.matcher(text).find();
  }

  /** Digits and marks behind an optional minus, if the text is a number at all. */
  static String bare(String text) {
    StringBuilder bare = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = at;
      while (end < text.length() && Character.isLetter(text.charAt(end))) {
        end++;
      }
      if (end == at) {
        append(bare, text.charAt(at++));
      } else {
        at = takeWord(text, at, end, bare);
      }
    }
    return signed(bare.toString());
  }

  /** A unit goes, with the stop of "kr.", unless digits stand on both sides of it. */
  private static int takeWord(String text, int from, int end, StringBuilder bare) {
    boolean beforeDollar = end - from <= 2 && text.startsWith("$", end);
    boolean inside = hasDigit(bare, 0) && hasDigit(text, end);
    if (inside || !(beforeDollar || isUnit(text.substring(from, end)))) {
      bare.append(text, from, end);
      return end;
    }
    return text.startsWith(".", end) ? end + 1 : end;
  }

  private static void append(StringBuilder bare, char written) {
    char next = written >= '！' && written <= '～' ? (char) (written - '！' + '!') : written;
    if ("\u2212\u2013▲△".indexOf(next) >= 0) {
      bare.append('-');
    } else if (Character.isDigit(next)) {
      bare.append(Character.digit(next, 10));
    } else if (!isOrnament(next)) {
      bare.append(next);
    }
  }

  /** Korean and Japanese code pages have their currency's sign in the backslash's place. */
  private static boolean isOrnament(char next) {
    int type = Character.getType(next);
    return type == Character.CURRENCY_SYMBOL
        || type == Character.SPACE_SEPARATOR
        || type == Character.FORMAT
        || "'\u2019\\".indexOf(next) >= 0;
  }

  /** Accountants write (1.50) and 1.50- for a negative sum, and shops 2,- for a round one. */
  private static String signed(String bare) {
    int last = bare.length() - 1;
    if (bare.startsWith("(") && bare.endsWith(")")) {
      return "-" + bare.substring(1, last);
    }
    if (bare.endsWith(",-") || bare.endsWith(".-")) {
      return bare.substring(0, last) + "00";
    }
    return bare.endsWith("-") ? "-" + bare.substring(0, last) : bare;
  }

  private static boolean hasDigit(CharSequence text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
