package org.vendplan.intake.network;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Depot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rename;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.intake.sales.KnownToTheNetwork;
import org.vendplan.intake.sales.SalesLogOptions;

/** A network while it is read: its files, and what later tables take from the earlier ones. */
final class NetworkDraft {
  final NetworkFiles files;
  final ParsedSettings settings;
  final InputProblems problems;
  final NamedRows<Depot> depots;
  final NamedRows<Machine> machines;
  final NamedRows<Product> products;
  final Map<String, String> machinesBySerial = new TreeMap<>();

  /** By machine, then product, as products.csv states them. */
  final Map<String, Map<String, Double>> machinePrices = new HashMap<>();

  /** The products that have only rows for single machines there. */
  final Set<String> withoutListPrice = new TreeSet<>();

  /** Null where the network has no closure, hours or holidays. It is read before the demand. */
  @Nullable AccessCalendar access;

  /** Null without renames.csv. It is read before the demand. */
  @Nullable List<Rename> renames;

  /** The last day of the sales log; null without one. */
  @Nullable LocalDate lastSale;

  NetworkDraft(NetworkFiles files, ParsedSettings settings, InputProblems problems) {
    this.files = files;
    this.settings = settings;
    this.problems = problems;
    depots = new NamedRows<>("depot", problems);
    machines = new NamedRows<>("machine", problems);
    products = new NamedRows<>("product", problems);
  }

  /** Empty, with an error, if the table is missing or cannot be used. */
  Optional<InputTable> table(String table, ExpectedColumns columns) {
    return files
        .source(table)
        .flatMap(
            source ->
                InputTable.open(source, columns.alsoNamed(UsualColumnNames.of(table)), problems))
        .map(InputTable::warnOfUnknownColumns);
  }

  /**
   * Whether the table has a column that these require, under any of its names. It reports nothing.
   */
  boolean hasColumns(String table, ExpectedColumns columns) {
    return files.has(table)
        && files
            .source(table)
            .flatMap(
                source ->
                    InputTable.open(
                        source, columns.alsoNamed(UsualColumnNames.of(table)), new InputProblems()))
            .isPresent();
  }

  void forEachRow(String table, ExpectedColumns columns, Consumer<TableRow> action) {
    table(table, columns).ifPresent(found -> found.forEach(action));
  }

  /** For its sales log and stock files, once its machines, products and renames are read. */
  SalesLogOptions salesOptions() {
    return settings.sales.with(
        KnownToTheNetwork.of(machines.names(), products.all())
            .withRenames(requireNonNullElse(renames, List.of()))
            .withSizesOf(machines.all(), products.all()));
  }

  FileProblems problemsOf(String file) {
    return new FileProblems(file, problems);
  }
}
