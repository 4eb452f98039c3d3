package org.vendplan.formats.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.container.Containers;
import org.vendplan.formats.container.Sheet;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.file.FileNotation;
import org.vendplan.formats.file.FileProblems;

/** A file or worksheet that holds a table, whose header is yet to be found. */
public final class TableSource {
  private final String name;
  private final FileNotation notation;
  private final SheetLister lister;
  private @Nullable List<Sheet> sheets;

  /** What opening the file had to say, which every search for a header is told again. */
  private final InputProblems openingProblems = new InputProblems();

  private interface SheetLister {
    List<Sheet> list(FileProblems problems) throws IOException;
  }

  private TableSource(String name, FileNotation notation, SheetLister lister) {
    this.name = name;
    this.notation = notation;
    this.lister = lister;
  }

  public static TableSource of(Path file) {
    return of(file, new FileNotation());
  }

  public static TableSource of(Path file, FileNotation notation) {
    if (!Files.isRegularFile(file)) {
      String cause = Files.isDirectory(file) ? "is a folder, not a file" : "there is no such file";
      throw new BadInputException(InputProblem.in(file.toString(), cause));
    }
    return of(String.valueOf(file.getFileName()), FileContent.of(file), notation);
  }

  public static TableSource of(String name, FileContent content) {
    return of(name, content, new FileNotation());
  }

  /** A text, a workbook or a zip, of which the sheet with the table's header is read. */
  public static TableSource of(String name, FileContent content, FileNotation notation) {
    return new TableSource(
        name, notation, problems -> Containers.sheetsOf(content, notation, problems));
  }

  public static TableSource ofSheet(String name, Sheet sheet, FileNotation notation) {
    return new TableSource(name, notation, problems -> List.of(sheet));
  }

  /** The name by which problems refer to it. */
  public String name() {
    return name;
  }

  public FileNotation notation() {
    return notation;
  }

  /** Empty, with an error, if the file cannot be opened or has no sheet. */
  public List<Sheet> sheets(InputProblems problems) {
    if (sheets == null) {
      var opening = new FileProblems(name, openingProblems);
      try {
        sheets = lister.list(opening);
        if (sheets.isEmpty()) {
          opening.error("is empty");
        }
      } catch (IOException | UncheckedIOException e) {
        sheets = List.of();
        opening.error(HeaderFinder.whyUnreadable(e));
      }
    }
    problems.addAll(openingProblems);
    return sheets;
  }
}
