package org.vendplan.formats.container;

import java.io.IOException;
import java.io.InputStream;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.InputLimits;

/**
 * Checks the size of an XML part of a workbook before it is parsed, as the parser holds whole rows.
 * It also notes what the parser cannot read.
 */
final class XlsxPartPrescan {
  // Up to four characters are packed into an int, and so compared at once.
  private static final int ROW_TAG = 'r' << 16 | 'o' << 8 | 'w';
  private static final int ADDRESS_ATTRIBUTE = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';
  private static final int END_OF_MERGE_TAG = 'C' << 24 | 'e' << 16 | 'l' << 8 | 'l';
  private static final long DATE_TYPE = (long) ' ' << 32 | 't' << 24 | '=' << 16 | '"' << 8 | 'd';
  private static final int MAX_COLUMN_LETTERS = 3;

  private long bytesSinceRow;
  private long rows;
  private boolean inTagName;
  private boolean inTag;
  private int tagName;
  private long lastBytes;
  private boolean isoDates;
  private boolean mergedCells;
  private int columnLetters = -1;

  private XlsxPartPrescan() {}

  static XlsxPartPrescan of(String path, FileContent part) throws IOException {
    var scan = new XlsxPartPrescan();
    boolean xml = path.endsWith(".xml") || path.endsWith(".rels");
    if (!xml || path.contains("pivotCache") || path.contains("calcChain")) {
      return scan;
    }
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
    return scan;
  }

  boolean hasIsoDates() {
    return isoDates;
  }

  boolean hasMergedCells() {
    return mergedCells;
  }

  /** Whether the last of these bytes are those that begin the attribute t="d". */
  static boolean endsInDateType(long lastBytes) {
    return (lastBytes & 0xff_ffff_ffffL) == DATE_TYPE;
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
    lastBytes = lastBytes << 8 | next;
    isoDates |= inTag && endsInDateType(lastBytes);
    if (inTag && (int) lastBytes == ADDRESS_ATTRIBUTE) {
      columnLetters = 0;
    }
  }

  private void acceptInTagName(int next) {
    if (next > ' ' && next != '>') {
      tagName = next == ':' ? 0 : tagName << 8 | next;
      return;
    }
    inTagName = false;
    mergedCells |= rows > 0 && tagName == END_OF_MERGE_TAG;
    if (tagName == ROW_TAG) {
      rows++;
      bytesSinceRow = 0;
    }
  }
}
