package org.vendplan.formats.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A quick pass over a text file's bytes before it is parsed. It refuses a file beyond the {@link
 * InputLimits}, and samples the cells from which the encoding can be told.
 */
final class TextFilePrescan {
  private final Set<String> sample = new LinkedHashSet<>();
  private int sampleBytesLeft = 1 << 16;
  private final byte[] cell = new byte[1000];
  private int cellLength;
  private boolean cellHasNonAscii;
  private boolean hasQuotes;
  private long lineFeeds;
  private long carriageReturns;
  private long rowBytes;

  private TextFilePrescan() {}

  static TextFilePrescan of(FileContent content, long maxLineBytes) throws IOException {
    var scan = new TextFilePrescan();
    byte[] buffer = new byte[1 << 16];
    long bytes = 0;
    try (InputStream in = content.open()) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          scan.accept(buffer[i]);
        }
        bytes += length;
        long rows = Math.max(scan.lineFeeds, scan.carriageReturns);
        InputLimits.checkBytes(bytes, InputLimits.UNPACKED_BYTES, "it has");
        InputLimits.checkBytes(scan.rowBytes, maxLineBytes, "a row has");
        InputLimits.checkCount(rows, InputLimits.ROWS, "it", "rows");
      }
    }
    scan.endCell();
    return scan;
  }

  /** Some distinct cells that are not ASCII, one on each line. */
  byte[] sample() {
    return String.join("\n", sample).getBytes(ISO_8859_1);
  }

  boolean hasQuotes() {
    return hasQuotes;
  }

  /** None of these separators is ever the second byte of an East Asian character. */
  private void accept(byte next) {
    rowBytes++;
    if (next == '\n' || next == '\r') {
      lineFeeds += next == '\n' ? 1 : 0;
      carriageReturns += next == '\r' ? 1 : 0;
      rowBytes = 0;
      endCell();
    } else if (next == ',' || next == ';' || next == '\t') {
      endCell();
    } else {
      if (cellLength == cell.length) {
        endCell();
      }
      cell[cellLength++] = next;
      cellHasNonAscii |= next < 0;
      hasQuotes |= next == '"';
    }
  }

  private void endCell() {
    boolean wanted = cellHasNonAscii && sampleBytesLeft > 0;
    if (wanted && sample.add(new String(cell, 0, cellLength, ISO_8859_1))) {
      sampleBytesLeft -= cellLength;
    }
    cellLength = 0;
    cellHasNonAscii = false;
  }
}
