package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads planogram.csv: how the machines are stocked and visited today. */
final class PlanogramReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("machine", "product", "compartments", "interval_days")
          .optional("first_day");

  private final NetworkDraft draft;
  private final Map<String, Planogram> planograms = new LinkedHashMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  PlanogramReader(NetworkDraft draft) {
    this.draft = draft;
  }

  List<Planogram> read() {
    if (draft.files.has("planogram")) {
      draft.forEachRow("planogram", COLUMNS, this::readRow);
    }
    return List.copyOf(planograms.values());
  }

  private void readRow(TableRow row) {
    String machine = draft.machines.reference(row, "machine");
    String product = draft.products.reference(row, "product");
    int compartments = row.integer("compartments", new NumberRange(0, 500));
    int interval = row.integer("interval_days", NumberRange.DAYS);
    Integer firstDay = row.integerOrNull("first_day", NumberRange.DAYS);
    String what = "'" + product + "' at '" + machine + "'";
    if (!row.isValid() || !row.checkUnique(List.of(machine, product), rowsByKey, "product", what)) {
      return;
    }
    int due = firstDay == null ? 1 + interval : firstDay;
    Planogram planogram =
        planograms.computeIfAbsent(
            machine, name -> new Planogram(name, new TreeMap<>(), interval, due));
    if (planogram.intervalDays() != interval) {
      String earlier = "'" + machine + "' has " + planogram.intervalDays() + " in an earlier row";
      row.error("interval_days", earlier + "; a machine has one interval");
    } else if (firstDay != null && planogram.firstDay() != firstDay) {
      String earlier = "'" + machine + "' is first due on day " + planogram.firstDay();
      row.error("first_day", earlier + " by an earlier row");
    }
    int used = planogram.compartments().values().stream().mapToInt(Integer::intValue).sum();
    int room = draft.machines.find(machine).map(Machine::compartments).orElse(Integer.MAX_VALUE);
    if (used <= room && used + compartments > room) {
      String has = "'" + machine + "' has " + room + " compartments";
      row.error("compartments", has + ", but " + (used + compartments) + " are used by this row");
    }
    if (compartments > 0) {
      planogram.compartments().put(product, compartments);
    }
  }
}
