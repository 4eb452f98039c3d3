package org.vendplan.intake.dex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a file into segments, despite transmission framing, odd line ends and re-encoding. */
final class DexSegmentSplitter {
  /** DLE with ETB or ETX ends a block on the wire, and two bytes of the block's checksum follow. */
  private static final Pattern BLOCK_END =
      Pattern.compile("(?s)\\x10[\\x17\\x03](?:.{0,2}?(?=\\x10\\x02)|..)");

  private static final Pattern CONTROL =
      Pattern.compile("\\x10[01]|[\\x00-\\x09\\x0b\\x0c\\x0e-\\x1f\\x7f]");
  private static final Pattern LINE_END = Pattern.compile("\r*\n\r?|\r");
  private static final Pattern STRAY_BYTES = Pattern.compile("^[^A-Za-z0-9]+");
  private static final Pattern SEGMENT = Pattern.compile("[A-Z][A-Z0-9]{1,5}\\*");

  private DexSegmentSplitter() {}

  static List<DexSegment> split(byte[] bytes) {
    String text = BLOCK_END.matcher(oneCharacterPerByte(bytes)).replaceAll("");
    text = CONTROL.matcher(text).replaceAll("");
    if (text.trim().lines().limit(2).count() == 1) {
      // Telemetry portals escape the line ends, and EDI tools write a tilde for them.
      text = text.replaceAll("(?:\\\\r)?\\\\n|~", "\n");
    }
    List<DexSegment> segments = new ArrayList<>();
    int from = 0;
    long row = 1;
    for (Matcher end = LINE_END.matcher(text); end.find(); from = end.end()) {
      addIfSegment(row++, text.substring(from, end.start()), segments);
    }
    // A field in which the file ends may be cut short, so it is dropped, unless it is the checksum.
    String rest = text.substring(from);
    int end = rest.startsWith("G85*") ? rest.length() : rest.lastIndexOf('*') + 1;
    addIfSegment(row, rest.substring(0, end), segments);
    return segments;
  }

  private static void addIfSegment(long row, String line, List<DexSegment> segments) {
    int start = line.indexOf("DXS*");
    String text = start >= 0 ? line.substring(start) : STRAY_BYTES.matcher(line).replaceFirst("");
    if (SEGMENT.matcher(text).lookingAt()) {
      segments.add(new DexSegment(row, text));
    }
  }

  /** UTF-16 shows in where its zero bytes are, with or without a byte-order mark. */
  private static String oneCharacterPerByte(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 4) {
      return new String(bytes, ISO_8859_1);
    }
    var charset = zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    return new String(new String(bytes, charset).getBytes(UTF_8), ISO_8859_1);
  }
}
