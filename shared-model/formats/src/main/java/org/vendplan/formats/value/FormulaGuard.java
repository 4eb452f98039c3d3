package org.vendplan.formats.value;

/** Keeps a spreadsheet from running a user's text as a formula, by a leading apostrophe. */
public final class FormulaGuard {
  private FormulaGuard() {}

  public static String add(String text) {
    return looksLikeFormula(text) ? "'" + text : text;
  }

  static String remove(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  /** Looks past apostrophes, so that a name which begins with one is read back whole. */
  private static boolean looksLikeFormula(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    return at < text.length() && "=+-@".indexOf(text.charAt(at)) >= 0;
  }
}
