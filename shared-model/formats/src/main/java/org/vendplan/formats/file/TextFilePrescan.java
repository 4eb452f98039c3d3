package org.vendplan.formats.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A quick pass over a text's bytes, so that one beyond the limits is refused before it is parsed.
 */
final class TextFilePrescan {
  private static final int LONGEST_PIECE = 1000;

  private final Set<String> pieces = new LinkedHashSet<>();
  private final byte[] piece = new byte[LONGEST_PIECE];
  private int room;
  private int length;
  private boolean foreign;
  private long feeds;
  private long returns;
  private long lineBytes;

  private TextFilePrescan(int room) {
    this.room = room;
  }

  /** Returns some distinct cells that are not ASCII, one a line: the evidence of an encoding. */
  static byte[] measure(FileContent content, int sampleBytes) throws IOException {
    TextFilePrescan lines = new TextFilePrescan(sampleBytes);
    byte[] buffer = new byte[1 << 16];
    long bytes = 0;
    try (InputStream in = content.open()) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          lines.take(buffer[i]);
        }
        bytes += length;
        InputLimits.checkBytes(bytes, InputLimits.UNPACKED_BYTES, "it has");
        InputLimits.checkBytes(lines.lineBytes, InputLimits.LINE_BYTES, "a row has");
        InputLimits.check(Math.max(lines.feeds, lines.returns), InputLimits.ROWS, "it", "rows");
      }
    }
    lines.endPiece();
    return String.join("\n", lines.pieces).getBytes(StandardCharsets.ISO_8859_1);
  }

  /** None of these separators is ever the second byte of an East Asian character. */
  private void take(byte next) {
    lineBytes++;
    if (next == '\n' || next == '\r') {
      feeds += next == '\n' ? 1 : 0;
      returns += next == '\r' ? 1 : 0;
      lineBytes = 0;
      endPiece();
    } else if (next == ',' || next == ';' || next == '\t') {
      endPiece();
    } else {
      if (length == piece.length) {
        endPiece();
      }
      piece[length++] = next;
      foreign |= next < 0;
    }
  }

  private void endPiece() {
    if (foreign
        && room > 0
        && pieces.add(new String(piece, 0, length, StandardCharsets.ISO_8859_1))) {
      room -= length;
    }
    length = 0;
    foreign = false;
  }
}
