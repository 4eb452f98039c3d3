package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;

/**
 * Adds up the rows of a product's compartments. Only one machine's count is held at a time, so its
 * rows must stand together.
 */
final class CompartmentRowMerger<T extends ReportedFact> {
  /** What exports call the column that tells compartments apart. */
  static final List<String> HEADERS = List.of("compartment", "selection", "slot", "spiral", "coil");

  private final BinaryOperator<T> sum;
  private final Consumer<T> sink;
  private final SetAsideRows repeats;
  private final Map<String, T> totals = new LinkedHashMap<>();
  private final Set<List<Object>> rows = new HashSet<>();
  private final FingerprintSet begun = new FingerprintSet();
  private LocalDateTime time = LocalDateTime.MIN;
  private String machine = "";

  CompartmentRowMerger(BinaryOperator<T> sum, Consumer<T> sink, SetAsideRows repeats) {
    this.sum = sum;
    this.sink = sink;
    this.repeats = repeats;
  }

  void add(T fact, TableRow row) {
    if (!fact.time().equals(time) || !fact.machine().equals(machine)) {
      flush();
      time = fact.time();
      machine = fact.machine();
    }
    List<String> compartment = HEADERS.stream().filter(row::has).map(row::cell).toList();
    if (!rows.add(List.of(fact, compartment))) {
      repeats.note(
          row,
          null,
          "equal to another",
          "counted once",
          compartment.isEmpty() ? "a column 'compartment' tells compartments apart" : "");
    } else if (!compartment.isEmpty()
        && !totals.containsKey(fact.product())
        && !begun.add(FingerprintSet.of(time + "\n" + machine + "\n" + fact.product(), 0))) {
      row.error(null, "belongs to a count further up; sort the rows by machine and time");
    } else {
      totals.merge(fact.product(), fact, sum);
    }
  }

  void flush() {
    totals.values().forEach(sink);
    totals.clear();
    rows.clear();
  }
}
