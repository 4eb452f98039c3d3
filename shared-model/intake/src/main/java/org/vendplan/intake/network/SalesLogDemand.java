package org.vendplan.intake.network;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.estimation.ColdStartDemand;
import org.vendplan.demand.estimation.DemandEstimate;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Planogram;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Substitution;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.field.StockObservationLoader;
import org.vendplan.intake.sales.ColumnRole;
import org.vendplan.intake.sales.SalesSummary;

/** Estimates a network's demand from its sales log, and from the stock files beside it. */
final class SalesLogDemand {
  static final List<String> STOCK_TABLES = List.of("stock", "visits", "stockouts");

  /** Up to this many products without a sale, or a tenth of those on sale, are taken as new. */
  private static final int FEW = 3;

  private final String file;
  private final SalesSummary sales;
  private final ParsedSettings setup;
  private final NamedRows<Machine> machines;
  private final NamedRows<Product> products;
  private final InputProblems problems;
  private final Map<String, Map<String, Double>> demand = new TreeMap<>();

  SalesLogDemand(
      String file,
      SalesSummary sales,
      ParsedSettings setup,
      NamedRows<Machine> machines,
      NamedRows<Product> products,
      InputProblems problems) {
    this.file = file;
    this.sales = sales;
    this.setup = setup;
    this.machines = machines;
    this.products = products;
    this.problems = problems;
  }

  /** Its rates are those of the network's machines, newcomers included. */
  DemandEstimate estimate(
      NetworkFiles files, @Nullable List<Substitution> substitutions, List<Planogram> planograms) {
    STOCK_TABLES.stream()
        .filter(files::has)
        .forEach(
            table ->
                files
                    .sheet(table)
                    .ifPresent(
                        sheet ->
                            StockObservationLoader.read(
                                sheet,
                                setup.sales,
                                sales,
                                machines.names(),
                                products.names(),
                                problems)));
    Map<String, String> categories =
        products.all().stream()
            .collect(Collectors.toMap(Product::name, Product::category, (a, b) -> a));
    DemandEstimate estimate = sales.estimate(setup.assumptions(categories, substitutions));
    estimate.rates().forEach(this::take);
    warnOfStrangers();
    checkProducts();
    if (!demand.isEmpty()) {
      startMachines();
      startProducts(planograms);
    }
    // A product that only other machines sell may be missing from products.csv.
    List<Substitution> table = estimate.substitutions();
    return new DemandEstimate(
        demand,
        estimate.dayProfile(),
        estimate.weekProfile(),
        estimate.giveUp(),
        table == null
            ? null
            : table.stream()
                .filter(
                    row ->
                        categories.containsKey(row.product())
                            && categories.containsKey(row.substitute()))
                .toList());
  }

  private void take(String logged, Map<String, Double> rates) {
    String machine = sales.namesMachines() ? logged : String.join("", machines.names());
    if (machines.names().contains(machine)) {
      Map<String, Double> kept = new TreeMap<>(rates);
      kept.keySet()
          .removeIf(
              product ->
                  setup.discontinued.contains(product) && !products.names().contains(product));
      demand.put(machine, kept);
      rates.forEach(
          (product, rate) -> {
            if (rate > ProductAndDemandReader.DAILY_MEAN.max()) {
              problems.error(
                  InputProblem.in(
                      file,
                      "'"
                          + product
                          + "' at '"
                          + machine
                          + "' sells more than 100,000 a day; is the quantity column right?"));
            }
          });
    }
  }

  private void warnOfStrangers() {
    if (machines.isComplete() && sales.namesMachines()) {
      sales.totals().keySet().stream()
          .filter(name -> !machines.names().contains(name))
          .sorted()
          .forEach(
              name ->
                  problems.warn(
                      InputProblem.in(
                          file,
                          "the sales of '"
                              + name
                              + "' are ignored, because it is not in machines.csv"
                              + NameNormalizer.hint(name, machines.names()))));
    }
  }

  private void checkProducts() {
    if (products.isComplete()) {
      onSale().stream()
          .filter(name -> !products.names().contains(name))
          .forEach(
              name ->
                  problems.error(
                      new InputProblem(
                          file,
                          sales.firstRows().get(name),
                          setup.sales.header(ColumnRole.PRODUCT),
                          "'" + name + "' is not in products.csv" + advice(name))));
    }
  }

  private String advice(String product) {
    String hint = NameNormalizer.hint(product, products.names());
    return hint.isEmpty()
        ? "; if it is no longer sold, list it under discontinued in settings.yaml"
        : hint;
  }

  /** A machine that sold once and fell silent has been retired, and is not new. */
  private void startMachines() {
    List<String> unseen =
        machines.names().stream()
            .filter(name -> !demand.containsKey(name) && !sales.totals().containsKey(name))
            .toList();
    Map<String, Double> typical =
        unseen.isEmpty() ? Map.of() : ColdStartDemand.forMachine(demand.values());
    for (String name : unseen) {
      demand.put(name, new TreeMap<>(typical));
      problems.warn(
          machines.problem(
              name,
              null,
              "'" + name + "' has no sales, so it starts with the demand of a typical machine"));
    }
  }

  /** Many products without a sale are a supplier's range, of which only planograms can choose. */
  private void startProducts(List<Planogram> planograms) {
    Set<String> sold = onSale();
    List<Product> unsold =
        products.all().stream()
            .filter(
                product ->
                    !sold.contains(product.name()) && !sales.prices().containsKey(product.name()))
            .toList();
    boolean few = unsold.size() <= Math.max(FEW, sold.size() / 10);
    int left = 0;
    for (Product product : unsold) {
      List<String> planned =
          planograms.stream()
              .filter(today -> today.compartments().containsKey(product.name()))
              .map(Planogram::machine)
              .toList();
      if (few || !planned.isEmpty()) {
        start(product, sold, planned.isEmpty() ? demand.keySet() : planned);
      } else {
        left++;
      }
    }
    if (left > 0) {
      problems.warn(
          InputProblem.in(
              "products.csv",
              FigureFormats.count(left, "product")
                  + " without a sale got no demand, as so many are unlikely to be new; name a new"
                  + " one in planogram.csv"));
    }
  }

  private void start(Product product, Set<String> sold, Collection<String> where) {
    Set<String> alike =
        products.all().stream()
            .filter(other -> other.category().equals(product.category()))
            .map(Product::name)
            .filter(sold::contains)
            .collect(Collectors.toSet());
    for (String machine : where) {
      Map<String, Double> rates = demand.getOrDefault(machine, Map.of());
      double rate = ColdStartDemand.forProduct(rates, alike.isEmpty() ? sold : alike);
      if (rate > 0) {
        rates.put(product.name(), rate);
      }
    }
    problems.warn(
        products.problem(
            product.name(),
            null,
            "'"
                + product.name()
                + "' has no sales, so it starts with the demand of a typical product"
                + (alike.isEmpty() || product.category().isEmpty() ? "" : " of its category")
                + "; remove it if it is not on offer"));
  }

  private Set<String> onSale() {
    return demand.values().stream()
        .flatMap(rates -> rates.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
