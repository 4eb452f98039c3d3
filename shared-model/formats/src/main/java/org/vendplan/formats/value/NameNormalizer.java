package org.vendplan.formats.value;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Brings names and headers into the forms in which they are stored and compared. */
public final class NameNormalizer {
  private NameNormalizer() {}

  /** The name in a cell: without its {@link FormulaGuard}, and with accents composed (NFC). */
  public static String nameIn(String cell) {
    return Normalizer.normalize(FormulaGuard.remove(cell), Normalizer.Form.NFC);
  }

  /** A key for comparing headers: without case, spacing and punctuation. */
  public static String key(String header) {
    var key = new StringBuilder();
    halfWidth(header).codePoints().filter(Character::isLetterOrDigit).forEach(key::appendCodePoint);
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** The end of a message that suggests the known name with the same key; else empty. */
  public static String didYouMean(String name, Collection<String> known) {
    String key = key(name);
    Optional<String> similar = known.stream().filter(other -> key(other).equals(key)).findFirst();
    return similar.map(other -> "; did you mean '" + other + "'?").orElse("");
  }

  /** Turns full-width digits, letters and signs into their plain forms (NFKC). */
  public static String halfWidth(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
      }
    }
    return text;
  }

  /** Unlike {@link String#strip}, this also trims no-break and zero-width spaces. */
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
}
