package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;

/** The depots, machines or products of a network by name, in their file's order. */
final class NamedRows<T> {
  private final Map<String, T> items = new LinkedHashMap<>();
  private final Map<String, Long> rowsByName = new HashMap<>();
  private final String column;
  private final InputProblems problems;
  private String file;
  private boolean complete;

  NamedRows(String column, InputProblems problems) {
    this.column = column;
    this.problems = problems;
    file = column + "s.csv";
  }

  /** Reads each row's item, and refuses a name that comes twice or a table with none. */
  void read(InputTable table, BiFunction<String, TableRow, T> reader) {
    read(table, reader, (first, again) -> false);
  }

  /**
   * The same, but a name may come again in a row that {@code absorbs} takes as part of the first.
   */
  void read(InputTable table, BiFunction<String, TableRow, T> reader, BiPredicate<T, T> absorbs) {
    file = table.name();
    complete =
        table.forEach(
            row -> {
              String name = row.name(column);
              T item = reader.apply(name, row);
              boolean absorbed = find(name).filter(first -> absorbs.test(first, item)).isPresent();
              if (!absorbed
                  && !name.isEmpty()
                  && row.checkUnique(name, rowsByName, column, "'" + name + "'")) {
                items.put(name, item);
              }
            });
    if (complete && items.isEmpty()) {
      table.problems().error("has no " + column + "s");
      complete = false;
    }
  }

  void put(String name, T item) {
    items.put(name, item);
  }

  /** The name in a row of another table. Unchecked if this table could not be read. */
  String reference(TableRow row, String referringColumn) {
    return row.reference(referringColumn, complete ? items.keySet() : null, file);
  }

  /** Whether the table was read to its end, so that a name which is missing here is unknown. */
  boolean isComplete() {
    return complete;
  }

  /** A view, which shows later additions too. */
  Set<String> names() {
    return items.keySet();
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(items.get(name));
  }

  List<T> all() {
    return List.copyOf(items.values());
  }

  /** Warns at the row that defines the name. The fault follows the quoted name. */
  void warn(String name, String fault) {
    problems.warn(new InputProblem(file, rowsByName.get(name), null, "'" + name + "' " + fault));
  }

  void refuseName(String name, String fault) {
    problems.error(new InputProblem(file, rowsByName.get(name), column, "'" + name + "' " + fault));
  }
}
