package org.vendplan.intake.dex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a file into segments, whatever it has been through since it left the machine. */
final class DexSegmentSplitter {
  /** DLE with ETB or ETX ends a block on the wire, and two bytes of the block's checksum follow. */
  private static final Pattern BLOCK_END =
      Pattern.compile("(?s)\\x10[\\x17\\x03](?:.{0,2}?(?=\\x10\\x02)|..)");

  private static final Pattern CONTROL =
      Pattern.compile("\\x10[01]|[\\x00-\\x09\\x0b\\x0c\\x0e-\\x1f\\x7f]");
  private static final Pattern LINE_END = Pattern.compile("\r*\n\r?|\r");
  private static final Pattern SEGMENT = Pattern.compile("[A-Z][A-Z0-9]{1,5}\\*");
  private static final Pattern START = Pattern.compile("DXS\\*");

  private DexSegmentSplitter() {}

  /**
   * The last segment lacks its last field if the file ends inside it, for that may be cut short.
   */
  static List<DexSegment> in(byte[] bytes) {
    String text =
        CONTROL.matcher(BLOCK_END.matcher(oneByteEach(bytes)).replaceAll("")).replaceAll("");
    if (text.trim().lines().limit(2).count() == 1) {
      // Telemetry portals escape the line ends, and EDI tools write a tilde for them.
      text = text.replaceAll("(?:\\\\r)?\\\\n|~", "\n");
    }
    List<DexSegment> segments = new ArrayList<>();
    Matcher end = LINE_END.matcher(text);
    int from = 0;
    long row = 1;
    for (; end.find(); from = end.end()) {
      add(row++, text.substring(from, end.start()), segments);
    }
    String rest = text.substring(from);
    add(
        row,
        rest.startsWith("G85*") ? rest : rest.substring(0, rest.lastIndexOf('*') + 1),
        segments);
    return segments;
  }

  private static void add(long row, String line, List<DexSegment> segments) {
    Matcher start = START.matcher(line);
    String text = start.find() ? line.substring(start.start()) : withoutStrayBytes(line);
    if (SEGMENT.matcher(text).lookingAt()) {
      segments.add(new DexSegment(row, text));
    }
  }

  private static String withoutStrayBytes(String line) {
    int from = 0;
    while (from < line.length()
        && (line.charAt(from) > 'z' || !Character.isLetterOrDigit(line.charAt(from)))) {
      from++;
    }
    return line.substring(from);
  }

  /** UTF-16 shows in where its zero bytes are, with or without a byte-order mark. */
  private static String oneByteEach(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    boolean wide = Math.abs(zeros[0] - zeros[1]) > bytes.length / 4;
    byte[] narrow =
        wide
            ? new String(
                    bytes,
                    zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                .getBytes(UTF_8)
            : bytes;
    return new String(narrow, StandardCharsets.ISO_8859_1);
  }
}
