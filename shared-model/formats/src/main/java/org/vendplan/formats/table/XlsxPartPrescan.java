package org.vendplan.formats.table;

import java.io.IOException;
import java.io.InputStream;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/** Measures a part of a workbook before its XML is parsed, since the parser holds whole rows. */
final class XlsxPartPrescan {
  private static final int ROW = 'r' << 16 | 'o' << 8 | 'w';
  private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
  private static final int LONGEST_COLUMN_NAME = 3;

  private long sinceRow;
  private long rows;
  private boolean inName;
  private boolean inTag;
  private int name;
  private int lastFour;
  private int columnLetters = -1;

  private XlsxPartPrescan() {}

  static void check(String path, FileContent part) throws IOException {
    if (!(path.endsWith(".xml") || path.endsWith(".rels"))
        || path.contains("pivotCache")
        || path.contains("calcChain")) {
      return;
    }
    XlsxPartPrescan scan = new XlsxPartPrescan();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = part.open()) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          scan.take(Byte.toUnsignedInt(buffer[i]));
        }
        InputLimits.check(scan.rows, InputLimits.ROWS, path, "rows");
        if (scan.rows > 0) {
          InputLimits.checkBytes(
              scan.sinceRow, InputLimits.LINE_BYTES, "a row of " + path + " unpacks to");
        }
        InputLimits.checkBytes(
            scan.sinceRow, InputLimits.WORKBOOK_PART_BYTES, path + " unpacks to");
      }
    }
  }

  private void take(int next) throws IOException {
    sinceRow++;
    if (next == '<') {
      inTag = true;
      inName = true;
      name = 0;
    } else if (inName) {
      takeName(next);
    } else if (columnLetters >= 0) {
      columnLetters = next >= 'A' ? columnLetters + 1 : -1;
      if (columnLetters > LONGEST_COLUMN_NAME) {
        throw new IOException("a cell lies beyond a workbook's last column");
      }
    }
    inTag &= next != '>';
    lastFour = lastFour << 8 | next;
    if (inTag && lastFour == ADDRESS) {
      columnLetters = 0;
    }
  }

  private void takeName(int next) {
    if (next > ' ' && next != '>') {
      name = next == ':' ? 0 : name << 8 | next;
      return;
    }
    inName = false;
    if (name == ROW) {
      rows++;
      sinceRow = 0;
    }
  }
}
