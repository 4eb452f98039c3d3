package org.vendplan.formats.file;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberParser;

/** What the user has said about how some files are written, where their bytes leave doubt. */
public final class FileNotation {
  private static final Map<String, String> WINDOWS_NAMES =
      Map.of(
          "cp949",
          "x-windows-949",
          "uhc",
          "x-windows-949",
          "euckr",
          "x-windows-949",
          "shiftjis",
          "windows-31j",
          "sjis",
          "windows-31j",
          "cp932",
          "windows-31j",
          "gb2312",
          "GBK");

  private final @Nullable Charset encoding;
  private final char decimalMark;
  private final BitSet familiar = new BitSet();

  public FileNotation() {
    this(null, NumberParser.UNKNOWN);
  }

  /** The encoding is that of text which is not Unicode; null has it detected. */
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
      return Charset.forName(WINDOWS_NAMES.getOrDefault(NameNormalizer.key(name), name));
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

  /** Files that come together share their names, so each helps to tell the next one's encoding. */
  public void learn(String text) {
    text.chars().filter(character -> character != '\ufffd').forEach(familiar::set);
  }

  DetectableCodePage guess(byte[] sample) {
    DetectableCodePage page = DetectableCodePage.likeliest(sample, familiar);
    learn(new String(sample, page.charset()));
    return page;
  }
}
