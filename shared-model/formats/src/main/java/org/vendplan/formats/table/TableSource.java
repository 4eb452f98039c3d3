package org.vendplan.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;

/** A text file, workbook or worksheet that holds one table, whose header is yet to be found. */
public final class TableSource {
  private static final int MAX_WORKSHEETS_SEARCHED = 50;

  private final String name;
  private final FileNotation notation;
  private final ReaderLister readers;

  record ReaderOption(RowReader reader, String warningIfUsed) {}

  private interface ReaderLister {
    List<ReaderOption> list(FileProblems problems) throws IOException;
  }

  private TableSource(String name, FileNotation notation, ReaderLister readers) {
    this.name = name;
    this.notation = notation;
    this.readers = readers;
  }

  public static TableSource of(Path file) throws IOException {
    return of(file, new FileNotation());
  }

  public static TableSource of(Path file, FileNotation notation) throws IOException {
    if (!Files.isRegularFile(file)) {
      String cause = Files.isDirectory(file) ? "is a folder, not a file" : "there is no such file";
      throw new BadInputException(InputProblem.in(file.toString(), cause));
    }
    return of(String.valueOf(file.getFileName()), FileContent.of(file), notation);
  }

  public static TableSource of(String name, FileContent content) throws IOException {
    return of(name, content, new FileNotation());
  }

  /** A text file, or whichever sheet of a workbook has the table's header. */
  public static TableSource of(String name, FileContent content, FileNotation notation)
      throws IOException {
    return content.isZip()
        ? new TableSource(name, notation, problems -> worksheets(content))
        : new TableSource(name, notation, problems -> csvDialects(content, notation, problems));
  }

  public static TableSource ofWorksheet(String name, RowReader sheet, FileNotation notation) {
    return new TableSource(name, notation, problems -> List.of(new ReaderOption(sheet, "")));
  }

  /** The name by which problems refer to it. */
  public String name() {
    return name;
  }

  public FileNotation notation() {
    return notation;
  }

  /** The possible ways to read it; the header shows which is right. */
  List<ReaderOption> readerOptions(FileProblems problems) throws IOException {
    return readers.list(problems);
  }

  private static List<ReaderOption> csvDialects(
      FileContent content, FileNotation notation, FileProblems problems) throws IOException {
    EncodedText text = EncodedText.detect(content, notation, problems);
    return CsvDialect.all(text).stream().map(dialect -> new ReaderOption(dialect, "")).toList();
  }

  private static List<ReaderOption> worksheets(FileContent workbook) throws IOException {
    Map<String, RowReader> sheets = XlsxWorkbook.sheetsOf(workbook);
    List<ReaderOption> options = new ArrayList<>();
    for (var sheet : sheets.entrySet().stream().limit(MAX_WORKSHEETS_SEARCHED).toList()) {
      String warning =
          "of its " + sheets.size() + " sheets, only '" + sheet.getKey() + "' was read";
      options.add(new ReaderOption(sheet.getValue(), sheets.size() == 1 ? "" : warning));
    }
    return options;
  }
}
