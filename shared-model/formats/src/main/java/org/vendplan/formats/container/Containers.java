package org.vendplan.formats.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.file.SizeLimitedZip;

/** Tells by a file's content, whatever its name, what holds its tables. */
public final class Containers {
  private static final int HEAD_BYTES = 4096;
  private static final Pattern WEB_PAGE =
      Pattern.compile("(?is)<.*(?<=<)(!doctype html|html|table|body|meta)[\\s>].*");
  private static final Pattern JSON = Pattern.compile("(?s)(\\[\\s*[{\\]]|\\{\\s*\").*");
  private static final Pattern JSON_LINES = Pattern.compile("(?s)\\{[^\\n]*}\\s*\\n\\s*\\{.*");

  /** The files of a zip that may hold a table, without those that systems add. */
  private static final Pattern EXPORT_NAME =
      Pattern.compile(
          "(?i)(?!__MACOSX)(.*[/\\\\])?[^.~/\\\\][^/\\\\]*\\.(csv|tsv|txt|xlsx|xlsm|xls|ods|html?|xml|jsonl?)");

  private Containers() {}

  /** Whether it is a spreadsheet's own file, or a zip, and so no text. */
  public static boolean isPacked(FileContent content) throws IOException {
    return content.isZip() || signature(content).equals("d0cf11e0");
  }

  /** A workbook's sheets in order. Empty for anything but an xlsx, xls or ods workbook. */
  public static Optional<List<Sheet>> worksheetsOf(FileContent content) throws IOException {
    if (!content.isZip()) {
      return isPacked(content) ? Optional.of(XlsWorkbook.sheetsOf(content)) : Optional.empty();
    }
    try (SizeLimitedZip zip = SizeLimitedZip.open(content)) {
      if (zip.isWorkbook()) {
        return Optional.of(XlsxWorkbook.sheetsOf(content, zip));
      }
      return zip.isOpenDocument()
          ? Optional.of(OpenDocumentSheet.allIn(SizeLimitedZip.entryOf(content, "content.xml")))
          : Optional.empty();
    }
  }

  /** All tables of a text, a workbook, or a zip of those. */
  public static List<Sheet> sheetsOf(
      FileContent content, FileNotation notation, FileProblems problems) throws IOException {
    List<Sheet> sheets = worksheetsOf(content).orElse(null);
    if (sheets == null) {
      sheets =
          content.isZip()
              ? exportsIn(content, notation, problems)
              : sheetsOfText(unzipped(content), notation, problems);
    }
    InputLimits.checkCount(sheets.size(), InputLimits.PARTS, "it", "sheets or files");
    return sheets;
  }

  private static List<Sheet> exportsIn(
      FileContent archive, FileNotation notation, FileProblems problems) throws IOException {
    List<String> paths;
    try (SizeLimitedZip zip = SizeLimitedZip.open(archive)) {
      paths =
          zip.entries().keySet().stream().filter(EXPORT_NAME.asMatchPredicate()).sorted().toList();
    }
    if (paths.isEmpty() || paths.contains("[Content_Types].xml")) {
      throw new IOException("it is a zip, but holds no table; save the table as xlsx or CSV");
    }
    InputLimits.checkCount(paths.size(), InputLimits.PARTS, "it", "sheets or files");
    List<Sheet> sheets = new ArrayList<>();
    for (String path : paths) {
      FileContent entry = SizeLimitedZip.entryOf(archive, path);
      var entryProblems = new FileProblems(problems.file() + ", " + path, problems.all());
      try {
        List<Sheet> inEntry = worksheetsOf(entry).orElse(null);
        inEntry = inEntry == null ? sheetsOfText(entry, notation, entryProblems) : inEntry;
        for (Sheet sheet : inEntry) {
          sheets.add(
              new Sheet(
                  inEntry.size() == 1 ? path : path + "/" + sheet.name(),
                  sheet.hidden(),
                  sheet.readers()));
        }
      } catch (IOException e) {
        throw new IOException(path + ": " + e.getMessage(), e);
      }
    }
    return sheets;
  }

  private static List<Sheet> sheetsOfText(
      FileContent content, FileNotation notation, FileProblems problems) throws IOException {
    // Without its mark and its zero bytes, the start of any Unicode text reads as ASCII.
    String head =
        new String(content.firstBytes(HEAD_BYTES), ISO_8859_1)
            .replace("\0", "")
            .replaceFirst("^[\\xef\\xbb\\xbf\\xfe\\xff\\s]+", "");
    if (head.startsWith("%PDF")) {
      throw new IOException("it is a PDF; export the report as CSV or xlsx");
    }
    if (JSON.matcher(head).matches()) {
      EncodedText text = EncodedText.detectInLongLines(content, notation, problems);
      return List.of(
          new Sheet("", false, JsonRecords.of(text, JSON_LINES.matcher(head).matches())));
    }
    if (head.startsWith("<")) {
      if (head.matches("(?s).*<(\\w+:)?Workbook\\s.*")) {
        return XmlSpreadsheetSheet.allIn(content);
      } else if (head.contains("<office:document")) {
        return OpenDocumentSheet.allIn(content);
      } else if (WEB_PAGE.matcher(head).matches()) {
        return List.of(
            new Sheet(
                "",
                false,
                HtmlTableRows.of(EncodedText.detectInLongLines(content, notation, problems))));
      } else if (head.startsWith("<?xml")) {
        throw new IOException("it is XML, but no spreadsheet; export it as CSV or xlsx");
      }
    }
    return List.of(
        new Sheet(
            "",
            false,
            List.copyOf(CsvDialect.all(EncodedText.detect(content, notation, problems)))));
  }

  private static FileContent unzipped(FileContent content) throws IOException {
    return signature(content).startsWith("1f8b")
        ? () -> new GZIPInputStream(content.open(), 1 << 16)
        : content;
  }

  private static String signature(FileContent content) throws IOException {
    return HexFormat.of().formatHex(content.firstBytes(4));
  }
}
