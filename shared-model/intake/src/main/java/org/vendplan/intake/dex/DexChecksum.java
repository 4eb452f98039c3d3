package org.vendplan.intake.dex;

import java.util.List;
import java.util.stream.Stream;

/** The checksum in G85: CRC-16/ARC over the segments from ST on, each ended by CR LF. */
final class DexChecksum {
  /** Some devices write this into every audit, in place of a checksum. */
  static final String CONSTANT = "2321";

  private static final int REVERSED_POLYNOMIAL = 0xA001;

  private DexChecksum() {}

  static int of(String bytes) {
    int crc = 0;
    for (int i = 0; i < bytes.length(); i++) {
      crc ^= bytes.charAt(i);
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ REVERSED_POLYNOMIAL;
      }
    }
    return crc;
  }

  /** Other line ends are tried too, as a device that writes them may also sum them. */
  static boolean matches(String stated, List<DexSegment> before) {
    if (!stated.matches("\\p{XDigit}{1,4}")) {
      return false;
    }
    int first = Math.max(0, before.stream().map(DexSegment::id).toList().indexOf("ST"));
    List<String> lines = before.stream().skip(first).map(DexSegment::text).toList();
    return Stream.of("\r\n", "\n", "\r")
        .anyMatch(end -> of(String.join(end, lines) + end) == Integer.parseInt(stated, 16));
  }
}
