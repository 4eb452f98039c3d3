package org.vendplan.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;

/** A file or worksheet that holds one table. */
public interface Sheet {

  /** What problems call it. */
  String name();

  /** The ways to split it into cells; the header shows which is right. */
  List<Dialect> dialects(Problems problems) throws IOException;

  /** One way to split a sheet into cells. */
  interface Dialect {
    /** The caller closes the stream. */
    Stream<Line> lines() throws IOException;

    /** The decimal mark that such files usually have, or {@link Numbers#UNKNOWN}. */
    char usualDecimalMark();
  }

  /** A text file, or the first sheet of a workbook. */
  static Sheet of(String name, Content content) throws IOException {
    return content.isZip() ? new Worksheet(name, content, 0) : new TextSheet(name, content);
  }

  static Sheet of(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          Problem.in(
              file.toString(),
              Files.isDirectory(file) ? "is a folder, not a file" : "there is no such file"));
    }
    return of(String.valueOf(file.getFileName()), Content.of(file));
  }
}
