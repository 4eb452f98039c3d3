package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.domain.network.Rename;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;

/** Reads renames.csv: the machines and products that had another name before. */
final class RenamesReader {
  private static final ExpectedColumns COLUMNS = ExpectedColumns.required("what", "old", "new");

  private final NetworkDraft draft;
  private final Map<Rename, Long> rows = new LinkedHashMap<>();
  private final Map<List<Object>, Long> rowsByOldName = new HashMap<>();

  private RenamesReader(NetworkDraft draft) {
    this.draft = draft;
  }

  static void read(NetworkDraft draft) {
    if (draft.files.has("renames")) {
      var reader = new RenamesReader(draft);
      draft.forEachRow("renames", COLUMNS, reader::readRow);
      draft.renames = reader.rows.keySet().stream().map(reader::toPresentName).toList();
    }
  }

  private void readRow(TableRow row) {
    var rename =
        new Rename(
            row.parse("what", RenamesReader::kind, Rename.Kind.MACHINE),
            row.name("old"),
            row.name("new"));
    if (row.isValid()
        && row.checkUnique(
            List.of(rename.what(), rename.oldName()),
            rowsByOldName,
            "old",
            "'" + rename.oldName() + "'")
        && !rename.oldName().equals(rename.newName())) {
      rows.put(rename, row.number());
    }
  }

  /**
   * A file that is kept for years may lead from the first name to the second, and on to a third.
   */
  private Rename toPresentName(Rename rename) {
    NamedRows<?> present = rename.what() == Rename.Kind.MACHINE ? draft.machines : draft.products;
    Map<String, String> next = Rename.newNames(List.copyOf(rows.keySet()), rename.what());
    String name = rename.newName();
    while (!present.names().contains(name) && next.containsKey(name)) {
      name = requireNonNull(next.remove(name));
    }
    if (present.isComplete() && !present.names().contains(name)) {
      String hint = NameNormalizer.didYouMean(name, present.names());
      draft
          .problemsOf("renames.csv")
          .warn(
              rows.get(rename),
              "new",
              "the row is ignored, since '"
                  + name
                  + "' is not in "
                  + rename.what()
                  + "s.csv"
                  + hint);
    }
    return new Rename(rename.what(), rename.oldName(), name);
  }

  private static Rename.Kind kind(String text) {
    return Stream.of(Rename.Kind.values())
        .filter(kind -> kind.toString().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(() -> new BadValueException(text, "must be machine or product"));
  }
}
