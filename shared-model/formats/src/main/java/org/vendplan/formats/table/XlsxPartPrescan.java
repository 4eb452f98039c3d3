package org.vendplan.formats.table;

import java.io.IOException;
import java.io.InputStream;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/**
 * Checks the size of an XML part of a workbook before it is parsed, as the parser holds whole rows.
 */
final class XlsxPartPrescan {
  // Up to four characters are packed into an int, and so compared at once.
  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
  private static final int ADDRESS_ATTRIBUTE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
  private static final int MAX_COLUMN_LETTERS = 3;

  private long bytesSinceRow;
  private long rows;
  private boolean inTagName;
  private boolean inTag;
  private int tagName;
  private int lastFourBytes;
  private int columnLetters = -1;

  private XlsxPartPrescan() {}

  static void checkLimits(String path, FileContent part) throws IOException {
    boolean xml = path.endsWith(".xml") || path.endsWith(".rels");
    if (!xml || path.contains("pivotCache") || path.contains("calcChain")) {
      return;
    }
    var scan = new XlsxPartPrescan();
    byte[] buffer = new byte[1 << 16];
    String unpacksTo = path + " unpacks to";
    try (InputStream in = part.open()) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          scan.accept(Byte.toUnsignedInt(buffer[i]));
        }
        InputLimits.checkCount(scan.rows, InputLimits.ROWS, path, "rows");
        if (scan.rows > 0) {
          InputLimits.checkBytes(
              scan.bytesSinceRow, InputLimits.ROW_BYTES, "a row of " + unpacksTo);
        }
        InputLimits.checkBytes(scan.bytesSinceRow, InputLimits.WORKBOOK_PART_BYTES, unpacksTo);
      }
    }
  }

  private void accept(int next) throws IOException {
    bytesSinceRow++;
    if (next == '<') {
      inTag = true;
      inTagName = true;
      tagName = 0;
    } else if (inTagName) {
      acceptInTagName(next);
    } else if (columnLetters >= 0) {
      columnLetters = next >= 'A' ? columnLetters + 1 : -1;
      if (columnLetters > MAX_COLUMN_LETTERS) {
        throw new IOException("a cell lies beyond a workbook's last column");
      }
    }
    inTag &= next != '>';
    lastFourBytes = lastFourBytes << 8 | next;
    if (inTag && lastFourBytes == ADDRESS_ATTRIBUTE) {
      columnLetters = 0;
    }
  }

  private void acceptInTagName(int next) {
    if (next > ' ' && next != '>') {
      tagName = next == ':' ? 0 : tagName << 8 | next;
      return;
    }
    inTagName = false;
    if (tagName == ROW_TAG) {
      rows++;
      bytesSinceRow = 0;
    }
  }
}
