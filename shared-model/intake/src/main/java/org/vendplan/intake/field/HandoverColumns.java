package org.vendplan.intake.field;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.LeftoverCount;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.LineSink;

/**
 * Reads what a visit report holds beside its counts: the cash collected, and the leftovers counted
 * back.
 */
final class HandoverColumns {
  static final List<String> NAMES = List.of("cash", "driver", "left_over");

  private static final NumberRange COUNT = new NumberRange(0, 1_000_000);

  private final LineSink sink;

  /**
   * By machine, time and offset. A form has the amount in one row of a visit, and an export in
   * each.
   */
  private final Map<List<Object>, ReportedLine> cashByVisit = new LinkedHashMap<>();

  private final Map<List<Object>, String> driverByVisit = new HashMap<>();

  /** By the same and the product, whose slots' rows add up. */
  private final Map<List<Object>, ReportedLine> leftovers = new LinkedHashMap<>();

  HandoverColumns(LineSink sink) {
    this.sink = sink;
  }

  static boolean areFilledIn(TableRow row) {
    return row.has("cash") || row.has("left_over");
  }

  void read(
      TableRow row,
      LocalDateTime time,
      @Nullable ZoneOffset offset,
      String machine,
      String product) {
    List<Object> visit = List.of(machine, time, String.valueOf(offset));
    if (row.has("driver")) {
      driverByVisit.putIfAbsent(visit, row.name("driver"));
    }
    if (row.has("cash")) {
      var line =
          new ReportedLine(
              new CashCollection(time, machine, row.decimal("cash", NumberRange.MONEY), ""),
              row.number(),
              offset);
      ReportedLine first = cashByVisit.computeIfAbsent(visit, none -> line);
      if (row.isValid() && !first.fact().equals(line.fact())) {
        row.error(
            "cash",
            "differs from that of the same visit in row "
                + first.row()
                + "; a visit has one amount");
      }
    }
    if (row.has("left_over")) {
      var count = new LeftoverCount(time, machine, product, row.integer("left_over", COUNT));
      leftovers.merge(
          List.of(visit, product),
          new ReportedLine(count, row.number(), offset),
          (first, further) -> first.with(count.plus((LeftoverCount) first.fact())));
    }
  }

  /** After the last row. */
  void flush() {
    cashByVisit.forEach(
        (visit, line) -> {
          var cash = (CashCollection) line.fact();
          sink.add(
              line.with(
                  new CashCollection(
                      cash.time(),
                      cash.machine(),
                      cash.amount(),
                      driverByVisit.getOrDefault(visit, ""))));
        });
    leftovers.values().forEach(sink::add);
  }
}
