package org.vendplan.formats.file;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;

/** Finds a text file's encoding, and refuses one that is beyond the {@link InputLimits}. */
public record EncodedText(FileContent content, Charset charset, int markLength) {
  private static final int HEAD_BYTES = 1024;
  private static final int SAMPLE_BYTES = 1 << 16;

  private static final Pattern FOREIGN_CELL =
      Pattern.compile("[^,;\t|\"\r\n]{0,15}[^\\p{ASCII}][^,;\t|\"\r\n]{0,15}");
  private static final String SETTLE =
      "if names look wrong, say which with --encoding, or encoding in settings.yaml";

  public static EncodedText decode(String name, FileContent content, InputProblems problems)
      throws IOException {
    return decode(name, content, new FileNotation(), problems);
  }

  /**
   * Unicode if it is marked or valid as such; else as given; else the likeliest, with a warning.
   */
  public static EncodedText decode(
      String name, FileContent content, FileNotation notation, InputProblems problems)
      throws IOException {
    if (content.file().isPresent()) {
      InputLimits.checkBytes(
          Files.size(content.file().get()), InputLimits.UNPACKED_BYTES, "it has");
    }
    byte[] head;
    try (InputStream in = content.open()) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    Optional<Charset> wide = wideCharset(start, head);
    byte[] sample = TextFilePrescan.measure(content, SAMPLE_BYTES);
    if (wide.isPresent()) {
      return new EncodedText(content, wide.get(), 0);
    }
    int mark = start.startsWith("efbbbf") ? 3 : 0;
    if (sample.length == 0 || isUtf8(content)) {
      notation.learn(new String(sample, UTF_8));
      return new EncodedText(content, UTF_8, mark);
    }
    Charset given = notation.encoding();
    if (given != null) {
      return new EncodedText(content, given, mark);
    }
    if (isMostlyUtf8(sample)) {
      problems.warn(
          InputProblem.in(name, "was read as UTF-8, though some of its bytes are not; " + SETTLE));
      return new EncodedText(content, UTF_8, mark);
    }
    DetectableCodePage page = notation.guess(sample);
    Matcher example = FOREIGN_CELL.matcher(new String(sample, page.charset()));
    problems.warn(
        InputProblem.in(
            name,
            "is not UTF-8, and was read as "
                + page.label()
                + (example.find() ? ", as in '" + example.group() + "'; " : "; ")
                + SETTLE));
    return new EncodedText(content, page.charset(), mark);
  }

  /** A refusal shows no warnings, but a wrong encoding may be why names do not match. */
  public static void explainErrors(InputProblems problems) {
    if (problems.errorCount() > 0) {
      problems.warnings().stream()
          .filter(warning -> warning.cause().endsWith(SETTLE))
          .forEach(problems::error);
    }
  }

  public Reader reader() throws IOException {
    InputStream in = content.open();
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset);
  }

  /** Without a mark, UTF-16 shows in the zero half of its separators and digits. */
  private static Optional<Charset> wideCharset(String start, byte[] head) throws IOException {
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (zeros[0] + zeros[1] == 0) {
      return Optional.empty();
    }
    if (Math.max(zeros[0], zeros[1]) > 4 * Math.min(zeros[0], zeros[1]) + head.length / 32) {
      return Optional.of(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    throw new IOException(
        start.equals("d0cf11e0")
            ? "it is an old xls workbook, or one with a password; save it as xlsx or CSV"
            : "it is neither text nor an xlsx workbook; save it as CSV");
  }

  private static boolean isUtf8(FileContent content) throws IOException {
    try (Reader strict = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }

  /** As in an export that cut a name short in the middle of a character. */
  private static boolean isMostlyUtf8(byte[] sample) {
    String text = new String(sample, UTF_8);
    return text.chars().filter(c -> c > '~').count()
        > 5 * text.chars().filter(c -> c == '\ufffd').count();
  }
}
