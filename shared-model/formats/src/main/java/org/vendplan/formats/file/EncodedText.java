package org.vendplan.formats.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file together with its detected encoding. */
public record EncodedText(
    FileContent content, Charset charset, int byteOrderMarkLength, boolean hasQuotes) {
  private static final int HEAD_BYTES = 1024;
  private static final Pattern NON_ASCII_CELL =
      Pattern.compile("[^,;\t|\"\r\n]{0,15}[^\\p{ASCII}][^,;\t|\"\r\n]{0,15}");
  private static final String ADVICE =
      "if names look wrong, say which with --encoding, or encoding in settings.yaml";

  /**
   * Takes Unicode if the file is marked or valid as such, else the stated encoding, else the
   * likeliest with a warning. Refuses a file beyond the {@link InputLimits}.
   */
  public static EncodedText detect(
      FileContent content, FileNotation notation, FileProblems problems) throws IOException {
    return detect(content, notation, InputLimits.ROW_BYTES, problems);
  }

  /** For JSON or a web page, which may stand all on one line. */
  public static EncodedText detectInLongLines(
      FileContent content, FileNotation notation, FileProblems problems) throws IOException {
    return detect(content, notation, InputLimits.UNPACKED_BYTES, problems);
  }

  private static EncodedText detect(
      FileContent content, FileNotation notation, long maxLineBytes, FileProblems problems)
      throws IOException {
    if (content.file().isPresent()) {
      long bytes = Files.size(content.file().get());
      InputLimits.checkBytes(bytes, InputLimits.UNPACKED_BYTES, "it has");
    }
    byte[] head = content.firstBytes(HEAD_BYTES);
    String signature = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    Charset wide = utf16Or32(signature, head);
    var scan = TextFilePrescan.of(content, maxLineBytes);
    byte[] sample = scan.sample();
    if (wide != null) {
      return new EncodedText(content, wide, 0, scan.hasQuotes());
    }
    Charset charset = UTF_8;
    if (sample.length == 0 || isUtf8(content)) {
      notation.rememberCharacters(new String(sample, UTF_8));
    } else {
      charset = requireNonNullElseGet(notation.encoding(), () -> guess(sample, notation, problems));
    }
    return new EncodedText(
        content, charset, signature.startsWith("efbbbf") ? 3 : 0, scan.hasQuotes());
  }

  public Reader reader() throws IOException {
    InputStream in = content.open();
    in.skipNBytes(byteOrderMarkLength);
    return new InputStreamReader(in, charset);
  }

  private static Charset guess(byte[] sample, FileNotation notation, FileProblems problems) {
    if (isMostlyUtf8(sample)) {
      problems.warnEvenIfRefused("was read as UTF-8, though some of its bytes are not; " + ADVICE);
      return UTF_8;
    }
    DetectableCodePage page = notation.guessCodePage(sample);
    Matcher cell = NON_ASCII_CELL.matcher(new String(sample, page.charset()));
    String example = cell.find() ? ", as in '" + cell.group() + "'" : "";
    problems.warnEvenIfRefused(
        "is not UTF-8, and was read as " + page.label + example + "; " + ADVICE);
    return page.charset();
  }

  /** Null for other text. Unmarked UTF-16 shows in the zero byte of each separator and digit. */
  private static @Nullable Charset utf16Or32(String signature, byte[] head) throws IOException {
    if (signature.equals("fffe0000") || signature.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (signature.startsWith("fffe") || signature.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0) {
      return null;
    }
    if (Math.max(zeros[0], zeros[1]) > 4 * Math.min(zeros[0], zeros[1]) + head.length / 32) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    throw new IOException("it is neither text nor a workbook; save it as CSV or xlsx");
  }

  private static boolean isUtf8(FileContent content) throws IOException {
    try (Reader strict = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }

  /** Some exports cut a name short in the middle of a character. */
  private static boolean isMostlyUtf8(byte[] sample) {
    String text = new String(sample, UTF_8);
    long invalid = text.chars().filter(c -> c == '\ufffd').count();
    return text.chars().filter(c -> c > '~').count() > 5 * invalid;
  }
}
