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
import org.vendplan.demand.fact.VisitHandover;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.results.FigureFormats;
import org.vendplan.formats.table.TableSource;
import org.vendplan.formats.value.BadValueException;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.sales.SalesLogOptions;
import org.vendplan.intake.sales.SalesLogReader;
import org.vendplan.intake.sales.SalesSummary;
import org.vendplan.intake.sales.vocabulary.ColumnRole;

/**
 * Adds a file of stock readings, visit reports or stock-out times to a sales log's observations.
 */
public final class StockObservationLoader {
  private static final int MAX_NAMES_LISTED = 5;

  private final SalesSummary sales;
  private final Map<String, String> machines;
  private final Map<String, String> products;
  private final Map<String, String> hintsByUnknownName = new TreeMap<>();
  private final Set<String> firstTwoMachines = new HashSet<>();
  private long skippedRows;

  private StockObservationLoader(SalesSummary sales, Set<String> machines, Set<String> products) {
    this.sales = sales;
    this.machines = bySpelling(sales.totals().keySet(), machines);
    this.products = bySpelling(sales.prices().keySet(), products);
  }

  /** Accepts the log's own machines and products, and also those given here. */
  public static void read(
      TableSource source,
      SalesLogOptions options,
      SalesSummary sales,
      Set<String> machines,
      Set<String> products,
      InputProblems problems) {
    var fileProblems = new FileProblems(source.name(), problems);
    FieldFileKind kind = FieldFileKind.of(source);
    if (kind == FieldFileKind.SALES) {
      fileProblems.error(
          "holds neither stock readings (time, machine, product, stock), visit reports"
              + " (time, machine, product, found, filled) nor stock-out times (machine,"
              + " product, sold_out)");
      return;
    }
    var loader = new StockObservationLoader(sales, machines, products);
    options.known().newNamesOf(ColumnRole.MACHINE).forEach(loader.machines::put);
    options.known().newNamesOf(ColumnRole.PRODUCT).forEach(loader.products::put);
    ReportedSlots noSlots =
        (machine, slot) -> {
          throw new BadValueException(
              slot, "needs its product, as a slot's product may have changed since");
        };
    new StockTableReader(kind, line -> loader.add(line.fact()), noSlots)
        .read(source, options, problems);
    loader.report(fileProblems);
  }

  private void add(ReportedFact fact) {
    if (fact instanceof VisitHandover) {
      return;
    }
    Set<String> logged = sales.totals().keySet();
    boolean unnamed = fact.machine().equals(SalesLogReader.ONLY_MACHINE);
    boolean onlyMachine = !sales.namesMachines() || (unnamed && logged.size() == 1);
    String machine = onlyMachine ? logged.iterator().next() : find(machines, fact.machine());
    String product = find(products, fact.product());
    if (firstTwoMachines.size() < 2) {
      firstTwoMachines.add(fact.machine());
    }
    if (machine == null) {
      skip(fact.machine(), machines);
    } else if (product == null) {
      skip(fact.product(), products);
    } else {
      sales.observations().add(fact.withNames(machine, product));
    }
  }

  private void skip(String name, Map<String, String> known) {
    skippedRows++;
    if (hintsByUnknownName.size() < MAX_NAMES_LISTED && !hintsByUnknownName.containsKey(name)) {
      String hint = NameNormalizer.didYouMean(name, new TreeSet<>(known.values()));
      hintsByUnknownName.put(name, "'" + name + "'" + hint);
    }
  }

  private void report(FileProblems problems) {
    boolean logged = !sales.prices().isEmpty();
    String source = logged ? "the sales log" : "the network";
    if (!sales.namesMachines() && firstTwoMachines.size() > 1) {
      problems.error("names several machines, but the sales log has no machine column");
    } else if (firstTwoMachines.equals(Set.of(SalesLogReader.ONLY_MACHINE))
        && (sales.totals().size() > 1 || sales.totals().isEmpty())
        && !machines.containsKey(SalesLogReader.ONLY_MACHINE)) {
      problems.error("has no machine column, but " + source + " has several machines");
    } else if (skippedRows > 0) {
      String skipped = "skipped " + FigureFormats.count(skippedRows, "row");
      String names = String.join(", ", hintsByUnknownName.values());
      problems.warn(skipped + " with a machine or product that " + source + " lacks: " + names);
    }
  }

  private static @Nullable String find(Map<String, String> bySpelling, String name) {
    String exact = bySpelling.get(name);
    return exact != null ? exact : bySpelling.get(key(name));
  }

  /** Each name under itself, and under its spelling without case and spaces. */
  private static Map<String, String> bySpelling(Set<String> inLog, Set<String> others) {
    List<String> names = Stream.concat(inLog.stream().sorted(), others.stream().sorted()).toList();
    Map<String, String> bySpelling = new HashMap<>();
    names.forEach(name -> bySpelling.putIfAbsent(key(name), name));
    names.forEach(name -> bySpelling.put(name, name));
    return bySpelling;
  }

  private static String key(String name) {
    return name.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
