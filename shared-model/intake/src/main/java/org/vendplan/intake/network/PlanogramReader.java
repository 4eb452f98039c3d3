package org.vendplan.intake.network;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NumberRange;

/** Reads planogram.csv and slots.csv: how the machines are stocked and visited today. */
final class PlanogramReader {
  private static final NumberRange COMPARTMENTS = new NumberRange(0, 500);
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("machine", "product", "compartments", "interval_days")
          .optional("first_day");

  private static final ExpectedColumns COLUMNS_BY_SLOT =
      ExpectedColumns.required("machine", "slot")
          .optional(SlotRowsReader.OPTIONAL_COLUMNS)
          .optional("compartments", "interval_days", "first_day");

  private final NetworkDraft draft;
  private final SlotRowsReader slots;
  private final Map<String, Planogram> planograms = new LinkedHashMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  PlanogramReader(NetworkDraft draft) {
    this.draft = draft;
    slots = new SlotRowsReader(draft);
  }

  List<Planogram> read() {
    slots.readSlotsFile();
    if (hasRowForEachSlot()) {
      Set<String> inSlotsFile = Set.copyOf(slots.machines());
      draft.forEachRow("planogram", COLUMNS_BY_SLOT, row -> readSlotRow(row, inSlotsFile));
    } else if (draft.files.has("planogram")) {
      draft.forEachRow("planogram", COLUMNS, this::readProductRow);
    }
    slots.giveMachinesTheirSlots();
    draft.machines.all().stream().filter(Machine::hasSlots).forEach(this::takeLayoutFromSlots);
    return List.copyOf(planograms.values());
  }

  /**
   * Beside the columns of a planogram by product, only the header slot itself makes it one by slot.
   */
  private boolean hasRowForEachSlot() {
    return draft.hasColumns("planogram", COLUMNS_BY_SLOT)
        && (!draft.hasColumns("planogram", COLUMNS)
            || draft
                .files
                .source("planogram")
                .flatMap(
                    source ->
                        InputTable.open(
                            source, ExpectedColumns.required("slot"), new InputProblems()))
                .isPresent());
  }

  private void readSlotRow(TableRow row, Set<String> inSlotsFile) {
    if (!row.has("slot") && row.has("compartments")) {
      readProductRow(row);
      return;
    }
    String machine = draft.machines.reference(row, "machine");
    if (row.isValid() && !inSlotsFile.contains(machine)) {
      slots.readRow(row, requireNonNullElse(row.integerOrNull("compartments", COMPARTMENTS), 1));
    }
    if (row.isValid() && row.has("interval_days")) {
      planogramFor(machine, row);
    }
  }

  private void readProductRow(TableRow row) {
    String machine = draft.machines.reference(row, "machine");
    String product = draft.products.reference(row, "product");
    int compartments = row.integer("compartments", COMPARTMENTS);
    Planogram planogram = planogramFor(machine, row);
    String what = "'" + product + "' at '" + machine + "'";
    if (!row.isValid() || !row.checkUnique(List.of(machine, product), rowsByKey, "product", what)) {
      return;
    }
    int used = planogram.compartments().values().stream().mapToInt(Integer::intValue).sum();
    int room =
        draft
            .machines
            .find(machine)
            .filter(stated -> !slots.machines().contains(machine))
            .map(Machine::compartments)
            .orElse(Integer.MAX_VALUE);
    if (used <= room && used + compartments > room) {
      String has = "'" + machine + "' has " + room + " compartments";
      row.error("compartments", has + ", but " + (used + compartments) + " are used by this row");
    }
    if (compartments > 0) {
      planogram.compartments().put(product, compartments);
    }
  }

  /** Its slots give a machine's layout, and a planogram by product only its interval. */
  private void takeLayoutFromSlots(Machine machine) {
    Map<String, Integer> layout = machine.slotLayout().compartments();
    Planogram stated =
        planograms.getOrDefault(machine.name(), new Planogram(machine.name(), layout, 0, 1));
    if (!stated.compartments().isEmpty() && !stated.compartments().equals(layout)) {
      draft.machines.warn(
          machine.name(),
          "has other compartments in planogram.csv than its slots hold; the slots count");
    }
    planograms.put(
        machine.name(),
        new Planogram(machine.name(), layout, stated.intervalDays(), stated.firstDay()));
  }

  /** The machine's planogram so far. The row must agree with its interval and first day. */
  private Planogram planogramFor(String machine, TableRow row) {
    int interval = row.integer("interval_days", NumberRange.DAYS);
    Integer firstDay = row.integerOrNull("first_day", NumberRange.DAYS);
    var ofRow =
        new Planogram(
            machine, new TreeMap<>(), interval, firstDay == null ? 1 + interval : firstDay);
    Planogram planogram =
        row.isValid() ? planograms.computeIfAbsent(machine, first -> ofRow) : ofRow;
    if (planogram.intervalDays() != interval) {
      String earlier = "'" + machine + "' has " + planogram.intervalDays() + " in an earlier row";
      row.error("interval_days", earlier + "; a machine has one interval");
    } else if (firstDay != null && planogram.firstDay() != firstDay) {
      String earlier = "'" + machine + "' is first due on day " + planogram.firstDay();
      row.error("first_day", earlier + " by an earlier row");
    }
    return planogram;
  }
}
