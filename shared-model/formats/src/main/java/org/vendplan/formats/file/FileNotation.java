package org.vendplan.formats.file;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** The encoding and decimal mark of a set of files, as far as the user has stated them. */
public final class FileNotation {
  private final @Nullable Charset encoding;
  private final char decimalMark;
  private final BitSet familiarCharacters = new BitSet();

  /** Nothing is stated, so both are detected. */
  public FileNotation() {
    this(null, NumberParser.UNKNOWN);
  }

  /** The encoding applies only to text that is not Unicode; null has it detected. */
  public FileNotation(@Nullable Charset encoding, char decimalMark) {
    this.encoding = encoding;
    this.decimalMark = decimalMark;
  }

  /** From the values of flags, each null if it was not given. */
  public static FileNotation named(@Nullable String encoding, @Nullable String decimalMark) {
    return new FileNotation(
        encoding == null ? null : encodingNamed(encoding),
        decimalMark == null ? NumberParser.UNKNOWN : decimalMarkNamed(decimalMark));
  }

  /** An East Asian standard's name stands for Windows' superset of it, as in browsers. */
  public static Charset encodingNamed(String name) {
    try {
      return switch (NameNormalizer.key(name)) {
        case "cp949", "uhc", "euckr" -> DetectableCodePage.KOREAN.charset();
        case "shiftjis", "sjis", "cp932" -> DetectableCodePage.JAPANESE.charset();
        case "gb2312" -> Charset.forName("GBK");
        default -> Charset.forName(name);
      };
    } catch (IllegalArgumentException unknown) {
      throw new BadValueException(
          name, "is not an encoding such as windows-1252, gbk, cp949 or shift-jis");
    }
  }

  public static char decimalMarkNamed(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "point", "." -> '.';
      case "comma", "," -> ',';
      default -> throw new BadValueException(name, "must be point or comma");
    };
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  public char decimalMark() {
    return decimalMark;
  }

  /** Related files share names, so the characters of one help to detect another's encoding. */
  public void rememberCharacters(String text) {
    text.chars().filter(character -> character != '\ufffd').forEach(familiarCharacters::set);
  }

  DetectableCodePage guessCodePage(byte[] sample) {
    DetectableCodePage page = DetectableCodePage.likeliest(sample, familiarCharacters);
    rememberCharacters(new String(sample, page.charset()));
    return page;
  }
}
