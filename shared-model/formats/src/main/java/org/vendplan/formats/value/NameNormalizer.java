package org.vendplan.formats.value;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Users' names, kept as text on their way into and out of spreadsheets. */
public final class NameNormalizer {

  private NameNormalizer() {}

  /** Puts an apostrophe before what a spreadsheet would run as a formula. */
  public static String guard(String name) {
    return looksLikeFormula(name) ? "'" + name : name;
  }

  /** The name in a cell: without its guard, and with accents composed in one way. */
  public static String read(String cell) {
    String name = cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** A header without its case, spacing and punctuation. */
  public static String key(String header) {
    StringBuilder key = new StringBuilder();
    narrow(header).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** Names the known name that differs only in case or spacing, if there is one. */
  public static String hint(String name, Collection<String> known) {
    String key = key(name);
    return known.stream()
        .filter(other -> key(other).equals(key))
        .findFirst()
        .map(other -> "; did you mean '" + other + "'?")
        .orElse("");
  }

  /** Full-width digits, letters and signs as their plain forms. */
  public static String narrow(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
  }

  /** Looks past apostrophes, so that a name which begins with one comes back whole. */
  private static boolean looksLikeFormula(String name) {
    int at = 0;
    while (at < name.length() && name.charAt(at) == '\'') {
      at++;
    }
    return at < name.length() && "=+-@".indexOf(name.charAt(at)) >= 0;
  }
}
