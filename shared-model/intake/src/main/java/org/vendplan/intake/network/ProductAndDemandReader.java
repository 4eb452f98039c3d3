package org.vendplan.intake.network;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.InputTable;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/** Reads the products, and each machine's demand for them from demand.csv or a sales log. */
final class ProductAndDemandReader {
  static final NumberRange DAILY_MEAN = new NumberRange(0, 100_000);

  final NamedRows<Product> products = new NamedRows<>("product");

  private final Map<String, Map<String, Double>> demand = new HashMap<>();
  private final NamedRows<Machine> machines;
  private final ParsedSettings setup;
  private final InputProblems problems;
  private LocalDate defaultStart = ParsedSettings.DEFAULT_START;
  private @Nullable SalesLogDemand log;

  ProductAndDemandReader(
      NetworkFiles files,
      ParsedSettings setup,
      NamedRows<Machine> machines,
      InputProblems problems) {
    this.machines = machines;
    this.setup = setup;
    this.problems = problems;
    boolean fromLog = files.has("sales") && !files.has("demand");
    if (files.has("products") || !fromLog) {
      files
          .table(
              "products",
              ExpectedColumns.required("product", "price")
                  .optional("cost", "category", "units_per_compartment", "shelf_life_days"))
          .ifPresent(table -> products.read(table, this::product, problems));
    }
    if (fromLog) {
      files
          .sheet("sales")
          .ifPresent(
              sheet ->
                  SalesLogReader.read(
                          sheet,
                          setup.sales.withNames(machines.names(), products.names()),
                          problems)
                      .ifPresent(sales -> takeSales(sheet.name(), sales, files.has("products"))));
    } else if (files.has("demand")) {
      files
          .table(
              "demand",
              ExpectedColumns.required("machine", "product", "daily_mean")
                  .optional("units", "revenue"))
          .ifPresent(this::readDemand);
      Stream.concat(Stream.of("sales"), SalesLogDemand.STOCK_TABLES.stream())
          .filter(files::has)
          .forEach(
              table ->
                  problems.warn(
                      InputProblem.in(
                          table + ".csv", "is ignored, because there is a demand.csv")));
    } else {
      problems.error(
          InputProblem.in("demand.csv", "is missing, and there is no sales.csv in its place"));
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

  private Product product(String name, TableRow row) {
    double price = row.decimal("price", NumberRange.MONEY);
    double cost = row.decimal("cost", NumberRange.MONEY, price * setup.costShare);
    if (row.isSound() && cost > price) {
      row.warn("cost", "'" + name + "' costs more than its price, so every sale loses money");
    }
    return new Product(
        name,
        price,
        cost,
        NameNormalizer.read(row.cell("category")),
        row.wholeIfGiven("units_per_compartment", NumberRange.UNITS),
        row.wholeIfGiven("shelf_life_days", new NumberRange(1, 100_000)));
  }

  private void readDemand(InputTable table) {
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

  private void takeSales(String file, SalesSummary sales, boolean listed) {
    defaultStart = sales.lastDay().plusDays(1);
    if (!sales.namesMachines() && machines.names().size() > 1) {
      problems.error(
          InputProblem.in(
              file, "has no machine column; name it under sales_columns in settings.yaml"));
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
    log = new SalesLogDemand(file, sales, setup, machines, products, problems);
    if (!listed && sales.prices().values().stream().allMatch(price -> price == 0)) {
      problems.error(
          InputProblem.in(
              file,
              "shows no prices; name its price or amount under sales_columns in settings.yaml, or"
                  + " add products.csv"));
    }
  }

  private void put(String machine, String product, double mean) {
    demand.computeIfAbsent(machine, key -> new TreeMap<>()).put(product, mean);
  }
}
