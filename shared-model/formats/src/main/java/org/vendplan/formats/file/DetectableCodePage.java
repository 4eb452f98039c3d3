package org.vendplan.formats.file;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The code pages that are told apart unasked, by how likely each makes a text. The general
 * detectors need some hundred characters, and a table may have only two that are not ASCII. Costs
 * are negative logarithms of a character's rough frequency.
 */
enum DetectableCodePage {
  WESTERN("Windows-1252", "windows-1252", 0, 0),
  CHINESE("GBK", "GB18030", 0xb0a1, 0xd7fe),
  KOREAN("CP949", "x-windows-949", 0xb0a1, 0xc8fe),
  JAPANESE("Shift-JIS", "windows-31j", 0x889f, 0x9872);

  private static final double PLAIN = 3;
  private static final double ACCENTED = 3.5;
  private static final double HALF_WIDTH_KANA = 5;
  private static final double COMMON = 6;
  private static final double EVERYDAY = 9.5;
  private static final double RARE = 15;
  private static final double INVALID = 30;
  private static final double ODD_NEIGHBOUR = 3;
  private static final double RARE_SYLLABLE = 10.5;

  private static final char LAST_LATIN = '\u024f';

  private final String label;
  private final String charsetName;

  /** The codes of the characters that the national standard lists as in everyday use. */
  private final int firstEveryday;

  private final int lastEveryday;

  DetectableCodePage(String label, String charsetName, int firstEveryday, int lastEveryday) {
    this.label = label;
    this.charsetName = charsetName;
    this.firstEveryday = firstEveryday;
    this.lastEveryday = lastEveryday;
  }

  /** Characters that the related files have count as the most likely of all. */
  static DetectableCodePage likeliest(byte[] sample, BitSet familiar) {
    return Collections.min(
        List.of(values()), Comparator.comparingDouble(page -> page.cost(sample, familiar)));
  }

  String label() {
    return label;
  }

  Charset charset() {
    return Charset.forName(charsetName);
  }

  private double cost(byte[] sample, BitSet familiar) {
    double cost = 0;
    char before = ' ';
    for (char next : new String(sample, charset()).toCharArray()) {
      cost +=
          (next > '~' && familiar.get(next) ? PLAIN : cost(next))
              + (isOdd(before, next) ? ODD_NEIGHBOUR : 0);
      before = next;
    }
    return cost;
  }

  /** Accents stand among plain letters, and East Asian characters among their own kind. */
  private boolean isOdd(char before, char next) {
    if (this == WESTERN) {
      return (before > '~' && next > '~')
          || (next > '~' && Character.isLowerCase(before) && Character.isUpperCase(next));
    }
    return (before > LAST_LATIN) != (next > LAST_LATIN)
        && Character.isLetter(before)
        && Character.isLetter(next);
  }

  private double cost(char next) {
    if (next <= '~') {
      return PLAIN;
    }
    if (next == '\ufffd' || Character.getType(next) == Character.PRIVATE_USE) {
      return INVALID;
    }
    if (this == WESTERN) {
      return FrequentCharacters.WESTERN.indexOf(Character.toLowerCase(next)) >= 0
          ? ACCENTED
          : COMMON + 1;
    }
    if (next >= '\uff66' && next <= '\uff9f') {
      // The marks for voicing and length are the most frequent by far.
      return "ﾞﾟｰ".indexOf(next) >= 0 ? ACCENTED : HALF_WIDTH_KANA;
    }
    return isCommon(next) ? COMMON : costByCode(next);
  }

  private boolean isCommon(char next) {
    return switch (this) {
      case CHINESE -> FrequentCharacters.CHINESE.indexOf(next) >= 0;
      case KOREAN -> FrequentCharacters.KOREAN.indexOf(next) >= 0;
      default ->
          (next >= '\u3041' && next <= '\u30fc') || FrequentCharacters.JAPANESE.indexOf(next) >= 0;
    };
  }

  private double costByCode(char next) {
    if (next <= LAST_LATIN
        || (next >= '\u3000' && next <= '\u3011')
        || (next >= '\uff01' && next <= '\uffe6')) {
      return COMMON + 1;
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
