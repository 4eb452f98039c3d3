package org.vendplan.intake.network;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.table.ExpectedColumns;
import org.vendplan.formats.table.TableRow;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NumberRange;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/** Reads each machine's demand from demand.csv, or else the sales log that it is estimated from. */
final class DemandReader {
  private static final ExpectedColumns COLUMNS =
      ExpectedColumns.required("machine", "product", "daily_mean").optional("units", "revenue");

  private final NetworkDraft draft;
  private final Map<String, Map<String, Double>> statedRates = new HashMap<>();
  private final Map<List<String>, Long> rowsByKey = new HashMap<>();
  private @Nullable SalesLogDemandEstimator log;

  DemandReader(NetworkDraft draft) {
    this.draft = draft;
  }

  boolean usesSalesLog() {
    return draft.files.has("sales") && !draft.files.has("demand");
  }

  void read() {
    if (usesSalesLog()) {
      draft.files.source("sales").ifPresent(this::readSalesLog);
    } else if (draft.files.has("demand")) {
      draft.forEachRow("demand", COLUMNS, this::readRate);
      Stream.concat(Stream.of("sales"), SalesLogDemandEstimator.STOCK_TABLES.stream())
          .filter(draft.files::has)
          .map(table -> draft.problemsOf(table + ".csv"))
          .forEach(file -> file.warn("is ignored, because there is a demand.csv"));
    } else if (draft.files.has("visits")) {
      var none =
          SalesSummary.withoutSales(draft.machines.names(), draft.settings.sales.historyDays());
      log = new SalesLogDemandEstimator(draft, none, draft.problemsOf("visits.csv"));
    } else {
      draft.problemsOf("demand.csv").error("is missing, and there is no sales.csv in its place");
    }
  }

  /** Empty where demand is stated. */
  Optional<SalesSummary> sales() {
    return Optional.ofNullable(log).map(estimator -> estimator.sales);
  }

  /** Day 1, unless the settings state it: the day after a sales log ends. */
  LocalDate defaultStart() {
    return log == null ? ParsedSettings.DEFAULT_START : log.sales.lastDay().plusDays(1);
  }

  /** What demand.csv states, or what the sales log shows given the network's other tables. */
  DemandEstimate demand(@Nullable List<Substitution> substitutions, List<Planogram> planograms) {
    return log == null
        ? new DemandEstimate(statedRates, null, null, null, null)
        : log.estimate(substitutions, planograms);
  }

  /** Stated demand has no forecast. */
  Network withForecasts(Network network) {
    return log == null ? network : log.withForecasts(network);
  }

  private void readRate(TableRow row) {
    String machine = draft.machines.reference(row, "machine");
    String product = draft.products.reference(row, "product");
    double mean =
        row.decimal("daily_mean", new NumberRange(0, SalesLogDemandEstimator.MAX_DAILY_MEAN));
    String what = "'" + product + "' at '" + machine + "'";
    if (row.checkUnique(List.of(machine, product), rowsByKey, "product", what)) {
      statedRates.computeIfAbsent(machine, key -> new TreeMap<>()).put(product, mean);
    }
  }

  private void readSalesLog(TableSource source) {
    var options = draft.salesOptions();
    SalesSummary sales = SalesLogReader.read(source, options, draft.problems).orElse(null);
    if (sales == null) {
      return;
    }
    FileProblems problems = draft.problemsOf(source.name());
    if (!sales.namesMachines() && draft.machines.names().size() > 1) {
      problems.error("has no machine column; name it under sales_columns in settings.yaml");
      return;
    }
    draft.lastSale = sales.lastDay();
    draft.settings.keepForLaterExports(SalesLogReader.kindOf(source), sales.choices());
    log = new SalesLogDemandEstimator(draft, sales, problems);
    if (!draft.files.has("products")) {
      addProductsOfLog(sales, problems);
    }
  }

  private void addProductsOfLog(SalesSummary sales, FileProblems problems) {
    for (Map.Entry<String, Double> price : sales.prices().entrySet()) {
      String name = price.getKey();
      double cost = price.getValue() * draft.settings.costShare;
      String category = sales.categories().getOrDefault(name, "");
      draft.products.put(name, new Product(name, price.getValue(), cost, category, null, null));
    }
    if (sales.prices().values().stream().allMatch(price -> price == 0)) {
      String advice = "name its price or amount under sales_columns in settings.yaml";
      problems.error("shows no prices; " + advice + ", or add products.csv");
    }
  }
}
