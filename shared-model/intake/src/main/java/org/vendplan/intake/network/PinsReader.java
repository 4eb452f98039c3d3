package org.vendplan.intake.network;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.domain.network.Planogram;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.formats.value.ValueParsers;

/** Reads pins.csv: what a planner has fixed at single machines. */
final class PinsReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("machine")
          .optional("product", "compartments", "keep_layout", "visit_days");

  private final NetworkDraft draft;
  private final Map<String, Map<String, Integer>> layouts = new HashMap<>();
  private final Map<String, PinnedChoices> pins = new HashMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  PinsReader(NetworkDraft draft, List<Planogram> planograms) {
    this.draft = draft;
    planograms.forEach(planogram -> layouts.put(planogram.machine(), planogram.compartments()));
  }

  /** By machine. */
  Map<String, PinnedChoices> read() {
    if (draft.files.has("pins")) {
      draft.forEachRow("pins", COLUMNS, this::readRow);
    }
    return pins;
  }

  private void readRow(TableRow row) {
    String machine = draft.machines.reference(row, "machine");
    PinnedChoices before = pins.getOrDefault(machine, PinnedChoices.NONE);
    Map<String, Integer> products = new TreeMap<>(before.pinnedProducts());
    if (row.has("product") || row.has("compartments")) {
      String product = draft.products.reference(row, "product");
      products.put(product, row.integer("compartments", new NumberRange(0, 500)));
      row.checkUnique(
          List.of(machine, product),
          rowsByKey,
          "product",
          "'" + product + "' at '" + machine + "'");
    }
    boolean keepsLayout =
        row.optional("keep_layout", ValueParsers::yesOrNo, false) || before.layout() != null;
    int room = draft.machines.find(machine).map(Machine::compartments).orElse(Integer.MAX_VALUE);
    if (keepsLayout && !layouts.containsKey(machine)) {
      row.error("keep_layout", "'" + machine + "' has no layout in planogram.csv");
    } else if (keepsLayout && !products.isEmpty()) {
      row.error(null, "pin either the whole layout or single products");
    } else if (products.values().stream().mapToInt(Integer::intValue).sum() > room) {
      row.error(
          "compartments", "more are pinned by this row than the " + room + " of '" + machine + "'");
    }
    List<DayOfWeek> days =
        row.has("visit_days")
            ? row.parse("visit_days", this::workingDays, List.of())
            : before.days();
    pins.put(
        machine,
        new PinnedChoices(
            keepsLayout ? layouts.get(machine) : null, products.isEmpty() ? null : products, days));
  }

  private List<DayOfWeek> workingDays(String text) {
    List<DayOfWeek> days = AccessReader.weekdays(text);
    if (!draft
        .settings
        .forNetwork(ParsedSettings.DEFAULT_START, 0)
        .rhythm()
        .workingDays()
        .containsAll(days)) {
      throw new BadValueException(text, "has a day that is not among the working_days");
    }
    return days;
  }
}
