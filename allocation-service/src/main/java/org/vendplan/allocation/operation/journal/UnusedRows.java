package org.vendplan.allocation.operation.journal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjLongConsumer;
import java.util.stream.LongStream;

/** The rows of a file that its reader made no record of, by table and fault. */
public record UnusedRows(List<Group> groups) {
  /**
   * The rows that one table has with one fault.
   *
   * @param fault follows "a row", as in "without a product"
   * @param rows the first and the last row of each run of them
   */
  public record Group(String table, String fault, List<Long> rows) {}

  /** Takes each table's rows in their order. */
  void add(String table, long row, String fault) {
    Group group =
        groups.stream()
            .filter(each -> each.table.equals(table) && each.fault.equals(fault))
            .findFirst()
            .orElse(null);
    if (group == null) {
      groups.add(new Group(table, fault, new ArrayList<>(List.of(row, row))));
    } else if (group.rows.get(group.rows.size() - 1) == row - 1) {
      group.rows.set(group.rows.size() - 1, row);
    } else {
      group.rows.addAll(List.of(row, row));
    }
  }

  public void forEach(ObjLongConsumer<Group> action) {
    for (Group group : groups) {
      for (int run = 0; run < group.rows.size(); run += 2) {
        LongStream.rangeClosed(group.rows.get(run), group.rows.get(run + 1))
            .forEach(row -> action.accept(group, row));
      }
    }
  }
}
