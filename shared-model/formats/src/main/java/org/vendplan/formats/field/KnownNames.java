package org.vendplan.formats.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.field.Fact;
import org.vendplan.domain.field.Filling;
import org.vendplan.domain.field.Reading;
import org.vendplan.domain.field.Sale;
import org.vendplan.domain.field.SoldOut;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Selections;
import org.vendplan.domain.problem.Problem;
import org.vendplan.domain.problem.Problems;
import org.vendplan.formats.dex.DexAudit;
import org.vendplan.formats.sales.SalesLog;
import org.vendplan.formats.table.Names;

/** Finds the network's machines and products behind the names in one file. */
final class KnownNames {
  private static final int MOST_REMEMBERED = 100_000;
  private final String file;
  private final FieldOptions options;
  private final Problems problems;
  private final Spellings machines;
  private final Spellings products;
  private boolean refused;
  private @Nullable String unnamed;

  KnownNames(String file, FieldOptions options, Problems problems) {
    this.file = file;
    this.options = options;
    this.problems = problems;
    machines = new Spellings(options.network().machines().stream().map(Machine::name).toList());
    products = new Spellings(options.network().products().stream().map(Product::name).toList());
  }

  /** Empty, with an error, if it is not clear which machine was read. */
  Optional<String> machineOf(DexAudit audit) {
    Selections selections = options.network().selections();
    List<String> numbers =
        Stream.of(audit.serial(), audit.asset()).filter(number -> !number.isEmpty()).toList();
    Optional<String> bySerial =
        selections == null
            ? Optional.empty()
            : numbers.stream()
                .flatMap(number -> selections.machineWith(number).stream())
                .findFirst();
    if (options.machine() != null) {
      Optional<String> given = given();
      if (given.isPresent() && bySerial.isPresent() && !given.equals(bySerial)) {
        problems.warn(
            Problem.in(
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
  Optional<Fact> respell(Fact fact) {
    boolean named =
        !fact.machine().equals(SalesLog.ONLY_MACHINE)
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
    problems.error(Problem.in(file, cause));
    return Optional.empty();
  }

  private static Fact with(Fact fact, String machine, String product) {
    if (fact instanceof Sale sale) {
      return new Sale(sale.time(), machine, product, sale.units(), sale.amount(), sale.id());
    }
    if (fact instanceof Reading reading) {
      return new Reading(reading.time(), machine, product, reading.stock());
    }
    if (fact instanceof Filling line) {
      return new Filling(
          line.time(), machine, product, line.found(), line.filled(), line.removed());
    }
    return fact instanceof SoldOut ? new SoldOut(fact.time(), machine, product) : fact;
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
      return SPACE.matcher(Names.read(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
  }
}
