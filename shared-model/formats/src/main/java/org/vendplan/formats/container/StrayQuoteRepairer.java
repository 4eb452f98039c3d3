package org.vendplan.formats.container;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;

/**
 * Rewrites the quotes of delimited text to the standard, line by line. Exports escape a quote with
 * a backslash or not at all, and write {@code "Big" Cookie} with no quotes around the whole.
 */
final class StrayQuoteRepairer extends Reader {
  private final BufferedReader lines;
  private final char separator;
  private final StringBuilder repaired = new StringBuilder();
  private int handedOver;
  private String line = "";

  /** Whether the line begins within a quoted cell. */
  private boolean inQuotes;

  StrayQuoteRepairer(Reader text, char separator) {
    lines = new BufferedReader(text, 1 << 16);
    this.separator = separator;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (handedOver == repaired.length()) {
      repaired.setLength(0);
      handedOver = 0;
      while (repaired.length() < length && repairNextLine()) {
        repaired.append('\n');
      }
    }
    int count = Math.min(length, repaired.length() - handedOver);
    repaired.getChars(handedOver, handedOver + count, buffer, offset);
    handedOver += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }

  private boolean repairNextLine() throws IOException {
    String next = lines.readLine();
    if (next == null) {
      return false;
    }
    line = next;
    int at = inQuotes ? copyQuoted(0) : 0;
    while (at < line.length()) {
      int start = afterSpaces(at);
      if (isAt(start, '"')) {
        at = copyCellFromQuote(start);
      } else {
        int end = Math.min(line.length(), endOfCell(at) + 1);
        repaired.append(line, at, end);
        at = end;
      }
    }
    return true;
  }

  private int copyCellFromQuote(int start) {
    int second = line.indexOf('"', start + 1);
    boolean stray =
        second > 0 && !endsCell(second + 1) && !isAt(second + 1, '"') && !isAt(second - 1, '\\');
    if (stray) {
      String cell = line.substring(start, endOfCell(second)).stripTrailing();
      if (!cell.endsWith("\"") && !isClosedLater(second)) {
        repaired.append('"').append(cell.replace("\"", "\"\"")).append('"');
        return endOfCell(second);
      }
    }
    repaired.append('"');
    return copyQuoted(start + 1);
  }

  /** Whether the next quote ends a cell, and does not begin one. */
  private boolean isClosedLater(int stray) {
    int next = line.indexOf('"', endOfCell(stray));
    return next > 0 && endsCell(next + 1) && !isAt(next - 1, separator);
  }

  /** Copies up to the closing quote, or else to the line's end. Returns where the line goes on. */
  private int copyQuoted(int from) {
    int at = from;
    for (int quote = line.indexOf('"', at); quote >= 0; quote = line.indexOf('"', at)) {
      boolean doubled = isAt(quote + 1, '"');
      boolean escaped =
          quote > at
              && isAt(quote - 1, '\\')
              && (doubled ? endsCell(quote + 2) : !endsCell(quote + 1));
      repaired.append(line, at, escaped ? quote - 1 : quote).append('"');
      if (!doubled && endsCell(quote + 1)) {
        inQuotes = false;
        return quote + 1;
      }
      repaired.append('"');
      at = quote + (doubled && !escaped ? 2 : 1);
    }
    repaired.append(line, at, line.length());
    inQuotes = true;
    return line.length();
  }

  private boolean endsCell(int at) {
    int next = afterSpaces(at);
    return next == line.length() || isAt(next, separator);
  }

  private int endOfCell(int from) {
    int end = line.indexOf(separator, from);
    return end < 0 ? line.length() : end;
  }

  private int afterSpaces(int from) {
    int at = from;
    while (isAt(at, ' ')) {
      at++;
    }
    return at;
  }

  private boolean isAt(int index, char expected) {
    return index < line.length() && line.charAt(index) == expected;
  }
}
