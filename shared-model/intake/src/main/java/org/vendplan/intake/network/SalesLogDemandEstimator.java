package org.vendplan.intake.network;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.ColdStartDemand;
import org.vendplan.demand.estimation.DemandAssumptions;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.demand.forecast.DemandForecaster;
import org.vendplan.demand.forecast.NetworkForecast;
import org.vendplan.demand.forecast.SalesHistory;
import org.vendplan.domain.network.AccessCalendar;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.field.StockObservationLoader;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/** Estimates a network's demand from its sales log and the stock files, or from those alone. */
final class SalesLogDemandEstimator {
  static final List<String> STOCK_TABLES = List.of("stock", "visits", "stockouts");
  static final int MAX_DAILY_MEAN = 100_000;

  /** Up to this many products without a sale, or a tenth of those on sale, are taken as new. */
  private static final int MAX_NEW_PRODUCTS = 3;

  SalesSummary sales;
  private final NetworkDraft draft;
  private final FileProblems logProblems;
  private final Set<String> machines;
  private final Set<String> products;
  private final Map<String, Map<String, Double>> demand = new TreeMap<>();

  private @Nullable NetworkForecast forecast;

  SalesLogDemandEstimator(NetworkDraft draft, SalesSummary sales, FileProblems logProblems) {
    this.draft = draft;
    this.sales = sales;
    this.logProblems = logProblems;
    machines = draft.machines.names();
    products = draft.products.names();
  }

  /** The rates are those of the network's machines and products, new ones included. */
  DemandEstimate estimate(@Nullable List<Substitution> substitutions, List<Planogram> planograms) {
    for (String table : STOCK_TABLES) {
      if (draft.files.has(table)) {
        draft.files.source(table).ifPresent(this::loadStock);
      }
    }
    if (sales.prices().isEmpty()) {
      sales = sales.endingOn(sales.observations().lastDay().orElse(ParsedSettings.DEFAULT_START));
    }
    var categories = draft.products.all().stream().collect(toMap(Product::name, Product::category));
    DemandAssumptions assumed = draft.settings.assumptions(categories, substitutions);
    DemandEstimate estimate = sales.estimate(assumed);
    forecast = DemandForecaster.forecast(history(planograms), assumed, estimate);
    forecast.machines().values().forEach(this::addRates);
    warnOfInferredTastes(forecast.inferredTastes());
    warnOfUnlistedMachines();
    refuseUnlistedProducts();
    if (!demand.isEmpty()) {
      startNewMachines();
      startNewProducts(planograms);
    }
    // A product that only other machines sell may be missing from products.csv.
    List<Substitution> shares = forecast.substitutions();
    if (shares != null) {
      shares =
          shares.stream()
              .filter(
                  row -> products.contains(row.product()) && products.contains(row.substitute()))
              .toList();
    }
    return new DemandEstimate(
        demand, estimate.dayProfile(), estimate.weekProfile(), forecast.giveUp(), shares);
  }

  /** Gives a network with the estimated rates its machines' forecasts and its seasons. */
  Network withForecasts(Network network) {
    NetworkForecast found = requireNonNull(forecast);
    return network
        .withMachines(network.machines().stream().map(found::appliedTo).toList())
        .withCategorySeasons(found.categorySeasons());
  }

  private SalesHistory history(List<Planogram> planograms) {
    Map<String, Machine> byNameInLog = new TreeMap<>();
    for (Machine machine : draft.machines.all()) {
      // A log without a machine column is that of the network's only machine.
      byNameInLog.put(
          sales.namesMachines() ? machine.name() : SalesLogReader.ONLY_MACHINE, machine);
    }
    return new SalesHistory(
        sales.observations(),
        byNameInLog,
        planograms,
        requireNonNullElse(draft.access, AccessCalendar.ALWAYS_OPEN),
        sales.lastDay(),
        sales.historyDays());
  }

  private void warnOfInferredTastes(int count) {
    if (count > 0) {
      logProblems.warn(
          "demand for products that a machine has never carried is inferred from similar sites, in "
              + FigureFormats.count(count, "case"));
    }
  }

  private void loadStock(TableSource source) {
    StockObservationLoader.read(
        source, draft.salesOptions(), sales, machines, products, draft.problems);
  }

  private void addRates(Machine forecasted) {
    String machine = forecasted.name();
    Map<String, Double> rates = forecasted.demand();
    Map<String, Double> kept = new TreeMap<>(rates);
    // At an earlier date, whatever has been delisted since was still on sale.
    boolean earlier = draft.settings.sales.asOf() != null;
    (earlier ? rates.keySet() : draft.settings.discontinued)
        .stream().filter(name -> !products.contains(name)).forEach(kept::remove);
    demand.put(machine, kept);
    for (Map.Entry<String, Double> rate : rates.entrySet()) {
      if (rate.getValue() > MAX_DAILY_MEAN) {
        String what = "'" + rate.getKey() + "' at '" + machine + "'";
        logProblems.error(what + " sells more than 100,000 a day; is the quantity column right?");
      }
    }
  }

  private void warnOfUnlistedMachines() {
    for (String name : new TreeSet<>(sales.totals().keySet())) {
      if (draft.machines.isComplete() && sales.namesMachines() && !machines.contains(name)) {
        String cause = "the sales of '" + name + "' are ignored, because it is not in machines.csv";
        logProblems.warn(cause + NameNormalizer.didYouMean(name, machines));
      }
    }
  }

  private void refuseUnlistedProducts() {
    String column = draft.settings.sales.header(ColumnRole.PRODUCT);
    for (String name : productsOnSale()) {
      if (draft.products.isComplete() && !products.contains(name)) {
        String hint = NameNormalizer.didYouMean(name, products);
        String advice = "; if it is no longer sold, list it under discontinued in settings.yaml";
        String cause = "'" + name + "' is not in products.csv" + (hint.isEmpty() ? advice : hint);
        logProblems.error(sales.firstRows().get(name), column, cause);
      }
    }
  }

  /** A machine that sold once and then fell silent has been retired, and is not new. */
  private void startNewMachines() {
    List<String> unseen =
        machines.stream().filter(name -> !demand.containsKey(name) && !hasRecords(name)).toList();
    Map<String, Double> typical =
        unseen.isEmpty() ? Map.of() : ColdStartDemand.forMachine(demand.values());
    for (String name : unseen) {
      demand.put(name, new TreeMap<>(typical));
      draft.machines.warn(name, "has no sales, so it starts with the demand of a typical machine");
    }
  }

  /** Beside a sales log, counts alone do not show that a machine has been in service. */
  private boolean hasRecords(String machine) {
    return sales.prices().isEmpty()
        ? sales.observations().hasMachine(machine)
        : sales.totals().containsKey(machine);
  }

  /** Many unsold products are a supplier's whole range. Then only those in a planogram are new. */
  private void startNewProducts(List<Planogram> planograms) {
    Set<String> sold = productsOnSale();
    List<Product> unsold = new ArrayList<>(draft.products.all());
    unsold.removeIf(item -> sold.contains(item.name()) || sales.prices().containsKey(item.name()));
    unsold.removeIf(
        item -> sales.prices().isEmpty() && sales.observations().hasProduct(item.name()));
    boolean allAreNew = unsold.size() <= Math.max(MAX_NEW_PRODUCTS, sold.size() / 10);
    int leftOut = 0;
    for (Product product : unsold) {
      List<String> plannedAt =
          planograms.stream()
              .filter(planogram -> planogram.compartments().containsKey(product.name()))
              .map(Planogram::machine)
              .toList();
      if (allAreNew || !plannedAt.isEmpty()) {
        boolean passedOver = plannedAt.isEmpty() && !planograms.isEmpty();
        startProduct(product, sold, plannedAt.isEmpty() ? demand.keySet() : plannedAt, passedOver);
      } else {
        leftOut++;
      }
    }
    if (leftOut > 0) {
      String cause = FigureFormats.count(leftOut, "product") + " without a sale got no demand";
      String why = ", as so many are unlikely to be new; name a new one in planogram.csv";
      draft.problemsOf("products.csv").warn(cause + why);
    }
  }

  /** A product for which no machine's planogram has room is one that the operator thinks weak. */
  private void startProduct(
      Product product, Set<String> sold, Collection<String> atMachines, boolean passedOver) {
    Set<String> sameCategory =
        draft.products.all().stream()
            .filter(other -> other.category().equals(product.category()))
            .map(Product::name)
            .filter(sold::contains)
            .collect(toSet());
    for (String machine : atMachines) {
      Map<String, Double> rates = demand.getOrDefault(machine, Map.of());
      Set<String> similar = sameCategory.isEmpty() ? sold : sameCategory;
      double rate =
          passedOver
              ? ColdStartDemand.forPassedOverProduct(rates, similar)
              : ColdStartDemand.forProduct(rates, similar);
      if (rate > 0) {
        rates.put(product.name(), rate);
      }
    }
    String peers = sameCategory.isEmpty() || product.category().isEmpty() ? "" : " of its category";
    String cause =
        "has no sales, so it starts with the demand of "
            + (passedOver ? "the weakest" : "a typical")
            + " product"
            + peers;
    draft.products.warn(product.name(), cause + "; remove it if it is not on offer");
  }

  private Set<String> productsOnSale() {
    Set<String> names = new TreeSet<>();
    demand.values().forEach(rates -> names.addAll(rates.keySet()));
    return names;
  }
}
