package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.formats.table.FingerprintSet;
import org.vendplan.formats.table.SetAsideRows;
import org.vendplan.formats.table.TableRow;
import org.vendplan.intake.sales.LineSink;

/**
 * Adds up the rows of a product's compartments. Only one count of one machine is held at a time, so
 * its rows must stand together.
 */
final class CompartmentRowMerger {
  /** What exports call the column that tells compartments apart. */
  static final List<String> HEADERS = List.of("compartment", "selection", "slot", "spiral", "coil");

  final SetAsideRows repeatedRows = new SetAsideRows();
  private final LineSink sink;
  private final Map<String, ReportedLine> totalByProduct = new LinkedHashMap<>();
  private final Set<List<Object>> rowsOfCount = new HashSet<>();
  private final FingerprintSet totalsBegun = new FingerprintSet();
  private LocalDateTime time = LocalDateTime.MIN;
  private @Nullable ZoneOffset offset;
  private String machine = "";

  CompartmentRowMerger(LineSink sink) {
    this.sink = sink;
  }

  /** Empty where the row names none. */
  static String slotOf(TableRow row) {
    return HEADERS.stream().filter(row::has).findFirst().map(row::name).orElse("");
  }

  void add(ReportedFact fact, @Nullable ZoneOffset itsOffset, TableRow row) {
    if (!fact.time().equals(time)
        || !Objects.equals(itsOffset, offset)
        || !fact.machine().equals(machine)) {
      flush();
      time = fact.time();
      offset = itsOffset;
      machine = fact.machine();
    }
    List<String> compartment = HEADERS.stream().filter(row::has).map(row::cell).toList();
    if (!rowsOfCount.add(List.of(fact, compartment))) {
      String advice =
          compartment.isEmpty() ? "a column 'compartment' tells compartments apart" : "";
      repeatedRows.add(row, null, "equal to another", "counted once", advice);
    } else if (!compartment.isEmpty()
        && !totalByProduct.containsKey(fact.product())
        && !totalsBegun.add(
            FingerprintSet.hash(time + " " + offset + "\n" + machine + "\n" + fact.product(), 0))) {
      row.error(null, "belongs to a count further up; sort the rows by machine and time");
    } else {
      totalByProduct.merge(
          fact.product(),
          new ReportedLine(fact, row.number(), offset),
          (first, further) -> first.with(sum(first.fact(), further.fact())));
    }
  }

  void flush() {
    totalByProduct.values().forEach(sink::add);
    totalByProduct.clear();
    rowsOfCount.clear();
  }

  /** Both are of one kind. A stock-out has nothing to add up. */
  private static ReportedFact sum(ReportedFact first, ReportedFact second) {
    if (first instanceof StockReading reading) {
      return reading.plus((StockReading) second);
    }
    return first instanceof ReportedRefill refill ? refill.plus((ReportedRefill) second) : first;
  }
}
