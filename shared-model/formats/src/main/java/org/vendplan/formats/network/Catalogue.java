package org.vendplan.formats.network;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.demand.DemandEstimate;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.sales.Sales;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.table.Columns;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Range;
import org.vendplan.formats.table.Row;
import org.vendplan.formats.table.Table;

/** Reads the products, and each machine's demand for them from demand.csv or a sales log. */
final class Catalogue {
  static final Range DAILY_MEAN = new Range(0, 100_000);

  final Listing<Product> products = new Listing<>("product");

  private final Map<String, Map<String, Double>> demand = new HashMap<>();
  private final Listing<Machine> machines;
  private final Setup setup;
  private final Problems problems;
  private LocalDate defaultStart = Setup.DEFAULT_START;
  private @Nullable LoggedDemand log;

  Catalogue(NetworkFiles files, Setup setup, Listing<Machine> machines, Problems problems) {
    this.machines = machines;
    this.setup = setup;
    this.problems = problems;
    boolean fromLog = files.has("sales") && !files.has("demand");
    if (files.has("products") || !fromLog) {
      files
          .table(
              "products",
              Columns.required("product", "price")
                  .optional("cost", "category", "units_per_compartment", "shelf_life_days"))
          .ifPresent(table -> products.read(table, this::product, problems));
    }
    if (fromLog) {
      files
          .sheet("sales")
          .ifPresent(
              sheet ->
                  SalesLog.read(
                          sheet,
                          setup.sales.withNames(machines.names(), products.names()),
                          problems)
                      .ifPresent(sales -> takeSales(sheet.name(), sales, files.has("products"))));
    } else if (files.has("demand")) {
      files
          .table(
              "demand",
              Columns.required("machine", "product", "daily_mean").optional("units", "revenue"))
          .ifPresent(this::readDemand);
      Stream.concat(Stream.of("sales"), LoggedDemand.STOCK_TABLES.stream())
          .filter(files::has)
          .forEach(
              table ->
                  problems.warn(
                      Problem.in(table + ".csv", "is ignored, because there is a demand.csv")));
    } else {
      problems.error(
          Problem.in("demand.csv", "is missing, and there is no sales.csv in its place"));
    }
  }

  /** The day after a sales log ends. */
  LocalDate defaultStart() {
    return defaultStart;
  }

  /** What demand.csv states, or what the sales log shows under the network's other tables. */
  DemandEstimate demand(
      NetworkFiles files, @Nullable List<Substitution> substitutions, List<Planogram> planograms) {
    return log == null
        ? new DemandEstimate(demand, null, null, null, null)
        : log.estimate(files, substitutions, planograms);
  }

  private Product product(String name, Row row) {
    double price = row.decimal("price", Range.MONEY);
    double cost = row.decimal("cost", Range.MONEY, price * setup.costShare);
    if (row.isSound() && cost > price) {
      row.warn("cost", "'" + name + "' costs more than its price, so every sale loses money");
    }
    return new Product(
        name,
        price,
        cost,
        Names.read(row.cell("category")),
        row.wholeIfGiven("units_per_compartment", Range.UNITS),
        row.wholeIfGiven("shelf_life_days", new Range(1, 100_000)));
  }

  private void readDemand(Table table) {
    Map<List<String>, Long> seen = new HashMap<>();
    table.forEach(
        row -> {
          String machine = machines.reference(row, "machine");
          String product = products.reference(row, "product");
          double mean = row.decimal("daily_mean", DAILY_MEAN);
          if (row.isFirst(
              List.of(machine, product),
              seen,
              "product",
              "'" + product + "' at '" + machine + "'")) {
            put(machine, product, mean);
          }
        });
  }

  private void takeSales(String file, Sales sales, boolean listed) {
    defaultStart = sales.lastDay().plusDays(1);
    if (!sales.namesMachines() && machines.names().size() > 1) {
      problems.error(
          Problem.in(file, "has no machine column; name it under sales_columns in settings.yaml"));
      return;
    }
    if (!listed) {
      sales
          .prices()
          .forEach(
              (name, price) ->
                  products.put(
                      name,
                      new Product(
                          name,
                          price,
                          price * setup.costShare,
                          sales.categories().getOrDefault(name, ""),
                          null,
                          null)));
    }
    log = new LoggedDemand(file, sales, setup, machines, products, problems);
    if (!listed && sales.prices().values().stream().allMatch(price -> price == 0)) {
      problems.error(
          Problem.in(
              file,
              "shows no prices; name its price or amount under sales_columns in settings.yaml, or"
                  + " add products.csv"));
    }
  }

  private void put(String machine, String product, double mean) {
    demand.computeIfAbsent(machine, key -> new TreeMap<>()).put(product, mean);
  }
}
