package org.vendplan.cli;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Results go to standard output, all else to standard error. A user's text cannot steer either. */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

  private Terminal() {}

  static void result(String line) {
    System.out.println(plain(line));
  }

  /** For a table in a file's form. */
  static OutputStream out() {
    return System.out;
  }

  static void note(String line) {
    System.err.println(plain(line));
  }

  static void error(String cause) {
    note("error: " + cause);
  }

  static void warn(List<?> warnings) {
    warnings.forEach(warning -> note("warning: " + warning));
  }

  /** Prints columns of equal width, the first to the left and the others to the right. */
  static void table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths, column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? row.get(column) + padding : "   " + padding + row.get(column));
      }
      result(line.toString().stripTrailing());
    }
  }

  private static String plain(String line) {
    return CONTROL.matcher(line).replaceAll("\ufffd");
  }
}
