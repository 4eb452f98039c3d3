package org.vendplan.intake.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;

/** Reads selections.csv: the product behind each selection of a DEX audit. */
final class SelectionsReader {
  private final Map<String, String> general = new TreeMap<>();
  private final Map<String, Map<String, String>> atMachines = new TreeMap<>();
  private final Map<List<String>, Long> seen = new HashMap<>();

  private SelectionsReader() {}

  /** Null if there are neither selections nor serial numbers. */
  static @Nullable SelectionMapping read(
      NetworkFiles files, DepotAndMachineReader sites, NamedRows<Product> products) {
    SelectionsReader reader = new SelectionsReader();
    if (files.has("selections")) {
      files
          .table("selections", ExpectedColumns.required("selection", "product").optional("machine"))
          .ifPresent(table -> table.forEach(row -> reader.add(row, sites.machines, products)));
    }
    return reader.seen.isEmpty() && sites.serials.isEmpty()
        ? null
        : new SelectionMapping(reader.general, reader.atMachines, sites.serials);
  }

  private void add(TableRow row, NamedRows<Machine> machines, NamedRows<Product> products) {
    String selection = row.name("selection");
    String product = products.reference(row, "product");
    String machine = row.has("machine") ? machines.reference(row, "machine") : "";
    String key = SelectionMapping.normalize(selection);
    if (row.isSound()
        && row.isFirst(
            List.of(machine, key),
            seen,
            "selection",
            "'" + selection + "'" + (machine.isEmpty() ? "" : " at '" + machine + "'"))) {
      (machine.isEmpty() ? general : atMachines.computeIfAbsent(machine, first -> new TreeMap<>()))
          .put(key, product);
    }
  }
}
