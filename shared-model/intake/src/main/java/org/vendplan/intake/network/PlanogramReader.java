package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads planogram.csv: how the machines are stocked and visited today. */
final class PlanogramReader {
  private final NamedRows<Machine> machines;
  private final NamedRows<Product> products;
  private final Map<String, Planogram> planograms = new LinkedHashMap<>();
  private final Map<List<String>, Long> seen = new HashMap<>();

  private PlanogramReader(NamedRows<Machine> machines, NamedRows<Product> products) {
    this.machines = machines;
    this.products = products;
  }

  static List<Planogram> read(
      NetworkFiles files, NamedRows<Machine> machines, NamedRows<Product> products) {
    PlanogramReader reader = new PlanogramReader(machines, products);
    files
        .table(
            "planogram",
            ExpectedColumns.required("machine", "product", "compartments", "interval_days")
                .optional("first_day"))
        .ifPresent(table -> table.forEach(reader::add));
    return List.copyOf(reader.planograms.values());
  }

  private void add(TableRow row) {
    String machine = machines.reference(row, "machine");
    String product = products.reference(row, "product");
    int compartments = row.whole("compartments", new NumberRange(0, 500));
    int interval = row.whole("interval_days", NumberRange.DAYS);
    Integer firstDay = row.wholeIfGiven("first_day", NumberRange.DAYS);
    if (!row.isSound()
        || !row.isFirst(
            List.of(machine, product), seen, "product", "'" + product + "' at '" + machine + "'")) {
      return;
    }
    Planogram today =
        planograms.computeIfAbsent(
            machine,
            name ->
                new Planogram(
                    name, new TreeMap<>(), interval, firstDay == null ? 1 + interval : firstDay));
    if (today.intervalDays() != interval) {
      row.error(
          "interval_days",
          "'"
              + machine
              + "' has "
              + today.intervalDays()
              + " in an earlier row; a machine has one interval");
    } else if (firstDay != null && today.firstDay() != firstDay) {
      row.error(
          "first_day",
          "'" + machine + "' is first due on day " + today.firstDay() + " by an earlier row");
    }
    int used = today.compartments().values().stream().mapToInt(Integer::intValue).sum();
    int room = machines.find(machine).map(Machine::compartments).orElse(Integer.MAX_VALUE);
    if (used <= room && used + compartments > room) {
      row.error(
          "compartments",
          "'"
              + machine
              + "' has "
              + room
              + " compartments, but "
              + (used + compartments)
              + " are used by this row");
    }
    if (compartments > 0) {
      today.compartments().put(product, compartments);
    }
  }
}
