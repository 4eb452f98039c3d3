package org.vendplan.formats.table;

import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the user has said about how some files are written, where their bytes leave doubt. */
public final class Notation {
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

  public Notation() {
    this(null, Numbers.UNKNOWN);
  }

  /** The encoding is that of text which is not Unicode; null has it detected. */
  public Notation(@Nullable Charset encoding, char decimalMark) {
    this.encoding = encoding;
    this.decimalMark = decimalMark;
  }

  /** From the values of flags, each null if it was not given. */
  public static Notation named(@Nullable String encoding, @Nullable String decimalMark) {
    return new Notation(
        encoding == null ? null : encodingNamed(encoding),
        decimalMark == null ? Numbers.UNKNOWN : decimalMarkNamed(decimalMark));
  }

  /** An East Asian standard's name stands for Windows' superset of it, as in browsers. */
  public static Charset encodingNamed(String name) {
    try {
      return Charset.forName(WINDOWS_NAMES.getOrDefault(Names.key(name), name));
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

  char decimalMark() {
    return decimalMark;
  }

  /** Files that come together share their names, so each helps to tell the next one's encoding. */
  void learn(String text) {
    text.chars().filter(character -> character != '\ufffd').forEach(familiar::set);
  }

  CodePage guess(byte[] sample) {
    CodePage page = CodePage.likeliest(sample, familiar);
    learn(new String(sample, page.charset()));
    return page;
  }
}
