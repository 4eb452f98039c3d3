package org.vendplan.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.EncodedText;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;

/** A file or worksheet that holds one table. */
public final class TableSource {
  private static final int MOST_WORKSHEETS_SEARCHED = 50;

  private final String name;
  private final FileNotation notation;
  private final Source source;

  /** One way to split a sheet into cells. */
  public interface Dialect {
    /** The caller closes the stream. */
    Stream<RawRow> lines() throws IOException;

    /** The decimal mark that such files usually have, or {@link NumberParser#UNKNOWN}. */
    char usualDecimalMark();
  }

  /** A dialect, and what the user should hear if it is the one that is read. */
  record Reading(Dialect dialect, String remark) {}

  private interface Source {
    List<Reading> readings(InputProblems problems) throws IOException;
  }

  private TableSource(String name, FileNotation notation, Source source) {
    this.name = name;
    this.notation = notation;
    this.source = source;
  }

  public static TableSource of(Path file) throws IOException {
    return of(file, new FileNotation());
  }

  public static TableSource of(Path file, FileNotation notation) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          InputProblem.in(
              file.toString(),
              Files.isDirectory(file) ? "is a folder, not a file" : "there is no such file"));
    }
    return of(String.valueOf(file.getFileName()), FileContent.of(file), notation);
  }

  public static TableSource of(String name, FileContent content) throws IOException {
    return of(name, content, new FileNotation());
  }

  /** A text file, or that sheet of a workbook which has the table's header. */
  public static TableSource of(String name, FileContent content, FileNotation notation)
      throws IOException {
    if (content.isZip()) {
      return new TableSource(name, notation, problems -> worksheets(content));
    }
    return new TableSource(
        name,
        notation,
        problems ->
            CsvDialect.all(EncodedText.decode(name, content, notation, problems)).stream()
                .map(dialect -> new Reading(dialect, ""))
                .toList());
  }

  /** One of {@link XlsxWorkbook#sheetsOf}. */
  public static TableSource of(String name, Dialect worksheet, FileNotation notation) {
    return new TableSource(name, notation, problems -> List.of(new Reading(worksheet, "")));
  }

  /** What problems call it. */
  public String name() {
    return name;
  }

  /** Names that it is likely to hold, which help to tell its encoding. */
  public void expect(Collection<String> names) {
    names.forEach(notation::learn);
  }

  FileNotation notation() {
    return notation;
  }

  /** The ways to read it; the header shows which is right. */
  List<Reading> readings(InputProblems problems) throws IOException {
    return source.readings(problems);
  }

  private static List<Reading> worksheets(FileContent workbook) throws IOException {
    Map<String, Dialect> sheets = XlsxWorkbook.sheetsOf(workbook);
    return sheets.entrySet().stream()
        .limit(MOST_WORKSHEETS_SEARCHED)
        .map(
            sheet ->
                new Reading(
                    sheet.getValue(),
                    sheets.size() == 1
                        ? ""
                        : "of its "
                            + sheets.size()
                            + " sheets, only '"
                            + sheet.getKey()
                            + "' was read"))
        .toList();
  }
}
