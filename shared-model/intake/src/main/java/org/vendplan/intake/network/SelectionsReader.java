package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;

/** Reads selections.csv: the product behind each selection of a DEX audit. */
final class SelectionsReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("selection", "product").optional("machine");

  private final NetworkDraft draft;
  private final Map<String, String> forAllMachines = new TreeMap<>();
  private final Map<String, Map<String, String>> byMachine = new TreeMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();

  SelectionsReader(NetworkDraft draft) {
    this.draft = draft;
  }

  /** Null if there are neither selections nor serial numbers. */
  @Nullable SelectionMapping read() {
    if (draft.files.has("selections")) {
      draft.forEachRow("selections", COLUMNS, this::readRow);
    }
    boolean none = rowsByKey.isEmpty() && draft.machinesBySerial.isEmpty();
    return none ? null : new SelectionMapping(forAllMachines, byMachine, draft.machinesBySerial);
  }

  private void readRow(TableRow row) {
    String selection = row.name("selection");
    String product = draft.products.reference(row, "product");
    String machine = row.has("machine") ? draft.machines.reference(row, "machine") : "";
    String key = SelectionMapping.normalize(selection);
    String what = "'" + selection + "'" + (machine.isEmpty() ? "" : " at '" + machine + "'");
    if (!row.isValid() || !row.checkUnique(List.of(machine, key), rowsByKey, "selection", what)) {
      return;
    }
    if (machine.isEmpty()) {
      forAllMachines.put(key, product);
    } else {
      byMachine.computeIfAbsent(machine, first -> new TreeMap<>()).put(key, product);
    }
  }
}
