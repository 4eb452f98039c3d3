package org.vendplan.formats.field;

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
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.SoldOut;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.results.Figures;
import org.vendplan.formats.sales.Sales;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.sales.SalesOptions;
import org.vendplan.formats.table.Names;
import org.vendplan.formats.table.Sheet;

/** Reads stock readings, visit reports or stock-out times into what a sales log has seen. */
public final class StockFile {
  private static final int MOST_NAMED = 5;

  private final Sales sales;
  private final Map<String, String> machines;
  private final Map<String, String> products;
  private final Map<String, String> unknown = new TreeMap<>();
  private final Set<String> named = new HashSet<>();
  private long skipped;

  private StockFile(Sales sales, Set<String> machines, Set<String> products) {
    this.sales = sales;
    this.machines = spellings(sales.totals().keySet(), machines);
    this.products = spellings(sales.prices().keySet(), products);
  }

  /** Beside the log's own machines and products, it accepts those given here. */
  public static void read(
      Sheet sheet,
      SalesOptions options,
      Sales sales,
      Set<String> machines,
      Set<String> products,
      Problems problems) {
    StockFile file = new StockFile(sales, machines, products);
    switch (FieldFile.kindOf(sheet)) {
      case READINGS -> FieldTables.readings(sheet, options, problems, file::add);
      case VISITS -> FieldTables.visits(sheet, options, problems, file::add);
      case STOCK_OUTS -> FieldTables.stockOuts(sheet, options, problems, file::add);
      default ->
          problems.error(
              Problem.in(
                  sheet.name(),
                  "holds neither stock readings (time, machine, product, stock), visit reports"
                      + " (time, machine, product, found, filled) nor stock-out times (machine,"
                      + " product, sold_out)"));
    }
    file.report(sheet.name(), problems);
  }

  private void add(Fact fact) {
    boolean alone =
        !sales.namesMachines()
            || (fact.machine().equals(SalesLog.ONLY_MACHINE) && sales.totals().size() == 1);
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
                    + Names.hint(
                        name, new TreeSet<>((machine == null ? machines : products).values())));
      }
    } else if (fact instanceof Reading reading) {
      sales.seen().add(new Reading(fact.time(), machine, product, reading.stock()));
    } else if (fact instanceof Filling line) {
      sales
          .seen()
          .add(
              new Filling(
                  fact.time(), machine, product, line.found(), line.filled(), line.removed()));
    } else {
      sales.seen().add(new SoldOut(fact.time(), machine, product));
    }
  }

  private void report(String file, Problems problems) {
    if (!sales.namesMachines() && named.size() > 1) {
      problems.error(
          Problem.in(file, "names several machines, but the sales log has no machine column"));
    } else if (named.equals(Set.of(SalesLog.ONLY_MACHINE))
        && sales.totals().size() > 1
        && !machines.containsKey(SalesLog.ONLY_MACHINE)) {
      problems.error(
          Problem.in(file, "has no machine column, but the sales log has several machines"));
    } else if (skipped > 0) {
      problems.warn(
          Problem.in(
              file,
              "skipped "
                  + Figures.count(skipped, "row")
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
