package org.vendplan.formats.file;

import static java.util.Comparator.comparingDouble;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The code pages that are detected without being named, by how likely each makes a text. General
 * detectors need some hundred characters, and a table may have only two that are not ASCII.
 */
enum DetectableCodePage {
  WESTERN("Windows-1252", "windows-1252", 0, 0),
  CHINESE("GBK", "GB18030", 0xb0a1, 0xd7fe),
  KOREAN("CP949", "x-windows-949", 0xb0a1, 0xc8fe),
  JAPANESE("Shift-JIS", "windows-31j", 0x889f, 0x9872);

  // A character's cost is the negative logarithm of its rough frequency.
  private static final double PLAIN = 3;
  private static final double ACCENTED = 3.5;
  private static final double HALF_WIDTH_KANA = 5;
  private static final double FREQUENT = 6;
  private static final double LATIN_OR_SIGN = 7;
  private static final double EVERYDAY = 9.5;
  private static final double RARE_SYLLABLE = 10.5;
  private static final double RARE = 15;
  private static final double INVALID = 30;
  private static final double UNLIKELY_NEIGHBOUR = 3;
  private static final char LAST_LATIN = '\u024f';

  final String label;
  private final String charsetName;

  // The codes of the characters that the national standard lists as in everyday use.
  private final int firstEveryday;
  private final int lastEveryday;

  DetectableCodePage(String label, String charsetName, int firstEveryday, int lastEveryday) {
    this.label = label;
    this.charsetName = charsetName;
    this.firstEveryday = firstEveryday;
    this.lastEveryday = lastEveryday;
  }

  /** The {@code familiar} characters, those of related files, count as the most likely of all. */
  static DetectableCodePage likeliest(byte[] sample, BitSet familiar) {
    return Collections.min(List.of(values()), comparingDouble(page -> page.cost(sample, familiar)));
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }

  private double cost(byte[] sample, BitSet familiar) {
    double total = 0;
    char before = ' ';
    for (char next : new String(sample, charset()).toCharArray()) {
      double cost = next <= '~' || familiar.get(next) ? PLAIN : costOfNonAscii(next);
      total += cost + (areUnlikelyNeighbours(before, next) ? UNLIKELY_NEIGHBOUR : 0);
      before = next;
    }
    return total;
  }

  /** Accents stand among plain letters, and East Asian characters among their own kind. */
  private boolean areUnlikelyNeighbours(char before, char next) {
    if (this == WESTERN) {
      boolean capitalInWord = Character.isLowerCase(before) && Character.isUpperCase(next);
      return next > '~' && (before > '~' || capitalInWord);
    }
    boolean scriptChanges = (before > LAST_LATIN) != (next > LAST_LATIN);
    return scriptChanges && Character.isLetter(before) && Character.isLetter(next);
  }

  private double costOfNonAscii(char next) {
    if (next == '\ufffd' || Character.getType(next) == Character.PRIVATE_USE) {
      return INVALID;
    }
    if (this == WESTERN) {
      return isFrequent(next) ? ACCENTED : LATIN_OR_SIGN;
    }
    if (next >= '\uff66' && next <= '\uff9f') {
      // The marks for voicing and length are the most frequent by far.
      return "ﾞﾟｰ".indexOf(next) >= 0 ? ACCENTED : HALF_WIDTH_KANA;
    }
    return isFrequent(next) ? FREQUENT : costByCode(next);
  }

  private boolean isFrequent(char next) {
    boolean kana = next >= '\u3041' && next <= '\u30fc';
    return switch (this) {
      case WESTERN -> FrequentCharacters.WESTERN.indexOf(Character.toLowerCase(next)) >= 0;
      case CHINESE -> FrequentCharacters.CHINESE.indexOf(next) >= 0;
      case KOREAN -> FrequentCharacters.KOREAN.indexOf(next) >= 0;
      case JAPANESE -> kana || FrequentCharacters.JAPANESE.indexOf(next) >= 0;
    };
  }

  private double costByCode(char next) {
    boolean sign = (next >= '\u3000' && next <= '\u3011') || (next >= '\uff01' && next <= '\uffe6');
    if (next <= LAST_LATIN || sign) {
      return LATIN_OR_SIGN;
    }
    byte[] bytes = String.valueOf(next).getBytes(charset());
    int code = bytes.length == 2 ? Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort()) : 0;
    boolean inStandard = this == JAPANESE || (code & 0xff) > 0xa0;
    if (!inStandard || code < firstEveryday || code > lastEveryday) {
      return RARE;
    }
    return this == KOREAN ? RARE_SYLLABLE : EVERYDAY;
  }
}
