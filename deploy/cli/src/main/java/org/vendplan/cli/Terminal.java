package org.vendplan.cli;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.table.CsvOutput;

/**
 * Prints results to standard output, and all else to standard error. Control characters are
 * replaced, so that text from a user's file cannot send commands to the terminal.
 */
final class Terminal {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069]");

  private Terminal() {}

  static void print(String line) {
    System.out.println(sanitize(line));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
  static void print(String format, Object... values) {
    print(format.formatted(values));
  }

  /** Begins a CSV table on standard output. The header has commas between its columns. */
  static CsvOutput printCsv(String header) {
    return new CsvOutput(System.out, List.of(header.split(",")));
  }

  static void note(String line) {
    System.err.println(sanitize(line));
  }

  static void error(String cause) {
    note("error: " + cause);
  }

  static void warn(Object warning) {
    note("warning: " + warning);
  }

  static void warnAll(List<?> warnings) {
    warnings.forEach(Terminal::warn);
  }

  static void noteAll(List<InputProblem> notes) {
    notes.forEach(each -> note("note: " + each));
  }

  /** Aligns the first column to the left, and the others to the right. */
  static void printTable(List<? extends List<?>> rows) {
    var format = new StringJoiner("   ");
    for (int i = 0; i < rows.get(0).size(); i++) {
      int width = 1;
      for (List<?> row : rows) {
        width = Math.max(width, row.get(i).toString().length());
      }
      format.add((i == 0 ? "%-" : "%") + width + "s");
    }
    rows.forEach(row -> print(format.toString().formatted(row.toArray()).stripTrailing()));
  }

  private static String sanitize(String line) {
    return CONTROL.matcher(line).replaceAll("\ufffd");
  }
}
