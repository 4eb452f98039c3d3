package org.vendplan.intake.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.sales.SalesLogReader;

/** Finds the network's machines and products behind the names in one file. */
final class NetworkNameMatcher {
  private static final int MOST_REMEMBERED = 100_000;
  private final String file;
  private final FieldFileOptions options;
  private final InputProblems problems;
  private final Spellings machines;
  private final Spellings products;
  private boolean refused;
  private @Nullable String unnamed;

  NetworkNameMatcher(String file, FieldFileOptions options, InputProblems problems) {
    this.file = file;
    this.options = options;
    this.problems = problems;
    machines = new Spellings(options.network().machines().stream().map(Machine::name).toList());
    products = new Spellings(options.network().products().stream().map(Product::name).toList());
  }

  /** Empty, with an error, if it is not clear which machine was read. */
  Optional<String> machineOf(DexAudit audit) {
    SelectionMapping selections = options.network().selections();
    List<String> numbers =
        Stream.of(audit.serial(), audit.asset()).filter(number -> !number.isEmpty()).toList();
    Optional<String> bySerial =
        selections == null
            ? Optional.empty()
            : numbers.stream()
                .flatMap(number -> selections.machineWithSerial(number).stream())
                .findFirst();
    if (options.machine() != null) {
      Optional<String> given = given();
      if (given.isPresent() && bySerial.isPresent() && !given.equals(bySerial)) {
        problems.warn(
            InputProblem.in(
                file,
                "has the serial number of '"
                    + bySerial.get()
                    + "', but --machine says '"
                    + given.get()
                    + "'"));
      }
      return given;
    }
    return bySerial
        .or(() -> numbers.stream().flatMap(number -> machines.find(number).stream()).findFirst())
        .or(this::byFileName)
        .or(
            () ->
                refuse(
                    numbers.isEmpty()
                        ? "has no serial number; name its machine with --machine"
                        : "no machine has the serial number '"
                            + numbers.get(0)
                            + "'; add it under serial in machines.csv, or name the machine with"
                            + " --machine"));
  }

  /** Empty, with one error for the file, if the fact names no machine and none can be found. */
  Optional<ReportedFact> respell(ReportedFact fact) {
    boolean named =
        !fact.machine().equals(SalesLogReader.ONLY_MACHINE)
            || (options.machine() == null && machines.find(fact.machine()).isPresent());
    Optional<String> machine =
        named ? Optional.of(machines.find(fact.machine()).orElse(fact.machine())) : unnamed();
    return machine.map(
        name -> with(fact, name, products.find(fact.product()).orElse(fact.product())));
  }

  private Optional<String> unnamed() {
    if (unnamed == null && !refused) {
      List<Machine> all = options.network().machines();
      unnamed =
          (options.machine() != null
                  ? given()
                  : byFileName()
                      .or(
                          () ->
                              all.size() == 1
                                  ? Optional.of(all.get(0).name())
                                  : refuse(
                                      "has no machine column; name the machine with --machine, or"
                                          + " the column with --column machine=HEADER")))
              .orElse(null);
    }
    return Optional.ofNullable(unnamed);
  }

  private Optional<String> given() {
    String given = String.valueOf(options.machine());
    return machines
        .find(given)
        .or(() -> refuse("--machine: '" + given + "' is not in machines.csv"));
  }

  private Optional<String> byFileName() {
    return machines.find(file.substring(file.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", ""));
  }

  private Optional<String> refuse(String cause) {
    refused = true;
    problems.error(InputProblem.in(file, cause));
    return Optional.empty();
  }

  private static ReportedFact with(ReportedFact fact, String machine, String product) {
    if (fact instanceof Sale sale) {
      return new Sale(sale.time(), machine, product, sale.units(), sale.amount(), sale.id());
    }
    if (fact instanceof StockReading reading) {
      return new StockReading(reading.time(), machine, product, reading.stock());
    }
    if (fact instanceof ReportedRefill line) {
      return new ReportedRefill(
          line.time(), machine, product, line.found(), line.filled(), line.removed());
    }
    return fact instanceof ReportedStockout
        ? new ReportedStockout(fact.time(), machine, product)
        : fact;
  }

  /** Punctuation counts, for 1.5 l is not 15 l. A spelling that fits two names finds neither. */
  private static final class Spellings {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private final Map<String, Optional<String>> found = new HashMap<>();
    private final Map<String, Optional<String>> byKey = new HashMap<>();

    Spellings(List<String> names) {
      for (String name : names) {
        found.put(name, Optional.of(name));
        byKey.merge(key(name), Optional.of(name), (one, other) -> Optional.empty());
      }
    }

    Optional<String> find(String name) {
      Optional<String> known = found.get(name);
      if (known == null) {
        known = byKey.getOrDefault(key(name), Optional.empty());
        if (found.size() < MOST_REMEMBERED) {
          found.put(name, known);
        }
      }
      return known;
    }

    private static String key(String name) {
      return SPACE.matcher(NameNormalizer.read(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
  }
}
