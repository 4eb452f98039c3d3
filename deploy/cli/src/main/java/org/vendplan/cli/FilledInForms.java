package org.vendplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableSource;

/**
 * Keeps what somebody has typed into a day's forms, when another day's are about to replace them.
 */
final class FilledInForms {
  private static final List<String> FORMS = List.of("visits", "slot-visits", "tote-returns");
  private static final List<String> TYPED_COLUMNS =
      List.of("found", "filled", "removed", "cash", "left_over");

  private FilledInForms() {}

  /** Gives each such form in the folder a new name, and returns the files under their new names. */
  static List<Path> moveAside(Path folder) throws IOException {
    List<Path> kept = new ArrayList<>();
    for (String name : FORMS) {
      Path form = folder.resolve(name + ".csv");
      if (Files.isRegularFile(form) && !isBlank(form)) {
        int number = 1;
        while (Files.exists(folder.resolve(name + "-filled-" + number + ".csv"))) {
          number++;
        }
        kept.add(Files.move(form, folder.resolve(name + "-filled-" + number + ".csv")));
      }
    }
    return kept;
  }

  /** A file that cannot be read as a form is not known to be blank. */
  private static boolean isBlank(Path form) {
    var columns = ExpectedColumns.required("time", "machine").optional(TYPED_COLUMNS);
    InputTable table =
        InputTable.open(TableSource.of(form), columns, new InputProblems()).orElse(null);
    var typedIn = new AtomicBoolean();
    return table != null
        && table.forEach(
            row -> typedIn.compareAndSet(false, TYPED_COLUMNS.stream().anyMatch(row::has)))
        && !typedIn.get();
  }
}
