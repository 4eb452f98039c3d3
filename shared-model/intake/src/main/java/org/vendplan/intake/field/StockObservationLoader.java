package org.vendplan.intake.field;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;

/** Reads stock readings, visit reports or stock-out times into what a sales log has seen. */
public final class StockObservationLoader {
  private static final int MOST_NAMED = 5;

  private final SalesSummary sales;
  private final Map<String, String> machines;
  private final Map<String, String> products;
  private final Map<String, String> unknown = new TreeMap<>();
  private final Set<String> named = new HashSet<>();
  private long skipped;

  private StockObservationLoader(SalesSummary sales, Set<String> machines, Set<String> products) {
    this.sales = sales;
    this.machines = spellings(sales.totals().keySet(), machines);
    this.products = spellings(sales.prices().keySet(), products);
  }

  /** Beside the log's own machines and products, it accepts those given here. */
  public static void read(
      TableSource sheet,
      SalesLogOptions options,
      SalesSummary sales,
      Set<String> machines,
      Set<String> products,
      InputProblems problems) {
    StockObservationLoader file = new StockObservationLoader(sales, machines, products);
    switch (FieldFileReader.kindOf(sheet)) {
      case READINGS -> StockTableReader.readings(sheet, options, problems, file::add);
      case VISITS -> StockTableReader.visits(sheet, options, problems, file::add);
      case STOCK_OUTS -> StockTableReader.stockOuts(sheet, options, problems, file::add);
      default ->
          problems.error(
              InputProblem.in(
                  sheet.name(),
                  "holds neither stock readings (time, machine, product, stock), visit reports"
                      + " (time, machine, product, found, filled) nor stock-out times (machine,"
                      + " product, sold_out)"));
    }
    file.report(sheet.name(), problems);
  }

  private void add(ReportedFact fact) {
    boolean alone =
        !sales.namesMachines()
            || (fact.machine().equals(SalesLogReader.ONLY_MACHINE) && sales.totals().size() == 1);
    String machine =
        alone ? sales.totals().keySet().iterator().next() : find(machines, fact.machine());
    String product = find(products, fact.product());
    if (named.size() < 2) {
      named.add(fact.machine());
    }
    if (machine == null || product == null) {
      skipped++;
      if (unknown.size() < MOST_NAMED) {
        unknown.computeIfAbsent(
            machine == null ? fact.machine() : fact.product(),
            name ->
                "'"
                    + name
                    + "'"
                    + NameNormalizer.hint(
                        name, new TreeSet<>((machine == null ? machines : products).values())));
      }
    } else if (fact instanceof StockReading reading) {
      sales.observations().add(new StockReading(fact.time(), machine, product, reading.stock()));
    } else if (fact instanceof ReportedRefill line) {
      sales
          .observations()
          .add(
              new ReportedRefill(
                  fact.time(), machine, product, line.found(), line.filled(), line.removed()));
    } else {
      sales.observations().add(new ReportedStockout(fact.time(), machine, product));
    }
  }

  private void report(String file, InputProblems problems) {
    if (!sales.namesMachines() && named.size() > 1) {
      problems.error(
          InputProblem.in(file, "names several machines, but the sales log has no machine column"));
    } else if (named.equals(Set.of(SalesLogReader.ONLY_MACHINE))
        && sales.totals().size() > 1
        && !machines.containsKey(SalesLogReader.ONLY_MACHINE)) {
      problems.error(
          InputProblem.in(file, "has no machine column, but the sales log has several machines"));
    } else if (skipped > 0) {
      problems.warn(
          InputProblem.in(
              file,
              "skipped "
                  + FigureFormats.count(skipped, "row")
                  + " with a machine or product that the sales log lacks: "
                  + String.join(", ", unknown.values())));
    }
  }

  private static @Nullable String find(Map<String, String> spellings, String name) {
    String exact = spellings.get(name);
    return exact != null ? exact : spellings.get(key(name));
  }

  /** Each name under itself, and under its letters without case and spaces. */
  private static Map<String, String> spellings(Set<String> inLog, Set<String> others) {
    List<String> names = Stream.concat(inLog.stream().sorted(), others.stream().sorted()).toList();
    Map<String, String> spellings = new HashMap<>();
    names.forEach(name -> spellings.putIfAbsent(key(name), name));
    names.forEach(name -> spellings.put(name, name));
    return spellings;
  }

  private static String key(String name) {
    return name.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
