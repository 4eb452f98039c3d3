package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;

/** The rows of a table that defines names, in their order. */
final class NamedRows<T> {
  private final Map<String, T> items = new LinkedHashMap<>();
  private final Map<String, Long> rows = new HashMap<>();
  private final String column;
  private String file;
  private boolean complete;

  NamedRows(String column) {
    this.column = column;
    file = column + "s.csv";
  }

  /** Reads each row's item, and refuses a name that comes twice or a table with none. */
  void read(InputTable table, BiFunction<String, TableRow, T> reader, InputProblems problems) {
    file = table.name();
    complete =
        table.forEach(
            row -> {
              String name = row.name(column);
              T item = reader.apply(name, row);
              if (!name.isEmpty() && row.isFirst(name, rows, column, "'" + name + "'")) {
                items.put(name, item);
              }
            });
    if (complete && items.isEmpty()) {
      problems.error(InputProblem.in(file, "has no " + column + "s"));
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

  boolean isComplete() {
    return complete;
  }

  Set<String> names() {
    return items.keySet();
  }

  Optional<T> find(String name) {
    return Optional.ofNullable(items.get(name));
  }

  List<T> all() {
    return List.copyOf(items.values());
  }

  InputProblem problem(String name, @Nullable String faultyColumn, String cause) {
    return new InputProblem(file, rows.get(name), faultyColumn, cause);
  }
}
