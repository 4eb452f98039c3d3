package org.vendplan.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;

/** Finds a text file's encoding. */
public record Text(Content content, Charset charset, int markLength) {
  private static final int SAMPLE_BYTES = 1024;

  /** By its byte-order mark, else UTF-8 if it is valid, else Windows-1252 with a warning. */
  public static Text decode(String name, Content content, Problems problems) throws IOException {
    byte[] head;
    try (InputStream in = content.open()) {
      head = in.readNBytes(SAMPLE_BYTES);
    }
    String start = HexFormat.of().formatHex(head);
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return new Text(content, StandardCharsets.UTF_16, 0);
    }
    if (start.matches("(..00){4}.*")) {
      return new Text(content, StandardCharsets.UTF_16LE, 0);
    }
    if (start.matches("(00..){4}.*")) {
      return new Text(content, StandardCharsets.UTF_16BE, 0);
    }
    if (IntStream.range(0, head.length).anyMatch(i -> head[i] == 0)) {
      throw new IOException("it is neither text nor an xlsx workbook; save it as CSV");
    }
    int mark = start.startsWith("efbbbf") ? 3 : 0;
    try (Reader strict = new InputStreamReader(content.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return new Text(content, UTF_8, mark);
    } catch (CharacterCodingException notUtf8) {
      problems.warn(
          Problem.in(
              name,
              "is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as"
                  + " UTF-8"));
      return new Text(content, Charset.forName("windows-1252"), mark);
    }
  }

  public Reader reader() throws IOException {
    InputStream in = content.open();
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset);
  }
}
