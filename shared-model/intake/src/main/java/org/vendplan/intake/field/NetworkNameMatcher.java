package org.vendplan.intake.field;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.file.FileProblems;
import org.vendplan.formats.value.NameNormalizer;
import org.vendplan.intake.dex.DexAudit;
import org.vendplan.intake.sales.SalesLogReader;

/** Finds the network's machines and products behind the names and serial numbers in one file. */
final class NetworkNameMatcher {
  private final FieldFileOptions options;
  private final FileProblems problems;
  private final NameIndex machines;
  private final NameIndex products;
  private final Map<String, Machine> machinesByName = new HashMap<>();
  private boolean refused;
  private @Nullable String machineOfFile;

  NetworkNameMatcher(FieldFileOptions options, FileProblems problems) {
    this.options = options;
    this.problems = problems;
    options.network().machines().forEach(machine -> machinesByName.put(machine.name(), machine));
    machines = new NameIndex(options.network().machines().stream().map(Machine::name).toList());
    products = new NameIndex(options.network().products().stream().map(Product::name).toList());
  }

  /** Null, with an error, if it is not clear which machine was read. */
  @Nullable String machineOf(DexAudit audit) {
    var numbers = Stream.of(audit.serial(), audit.asset()).filter(text -> !text.isEmpty()).toList();
    SelectionMapping mapping = options.network().selections();
    Optional<String> bySerial =
        mapping == null ? Optional.empty() : firstMatch(numbers, mapping::machineWithSerial);
    if (options.machine() != null) {
      String given = givenMachine(options.machine());
      if (given != null && bySerial.isPresent() && !given.equals(bySerial.get())) {
        String serial = "has the serial number of '" + bySerial.get() + "'";
        problems.warn(serial + ", but --machine says '" + given + "'");
      }
      return given;
    }
    var found = bySerial.or(() -> firstMatch(numbers, machines::find)).or(this::byFileName);
    if (found.isPresent()) {
      return found.get();
    }
    if (numbers.isEmpty()) {
      return refuse("has no serial number; name its machine with --machine");
    }
    String advice = "add it under serial in machines.csv, or name the machine with --machine";
    return refuse("no machine has the serial number '" + numbers.get(0) + "'; " + advice);
  }

  /** Empty, with one error for the file, if the fact names no machine and none can be found. */
  Optional<ReportedFact> withNetworkNames(ReportedFact fact) {
    String product = productWritten(fact.product());
    return machineMeantBy(fact.machine()).map(machine -> fact.withNames(machine, product));
  }

  private Optional<String> machineMeantBy(String written) {
    Optional<String> known = machines.find(written);
    boolean namesMachine =
        !written.equals(SalesLogReader.ONLY_MACHINE)
            || (options.machine() == null && known.isPresent());
    if (!namesMachine && machineOfFile == null && !refused) {
      machineOfFile = findMachineOfFile();
    }
    return Optional.ofNullable(namesMachine ? known.orElse(written) : machineOfFile);
  }

  Optional<Machine> machineWritten(String written) {
    return machineMeantBy(written).map(machinesByName::get);
  }

  /** The network's spelling, where it has the product. */
  String productWritten(String written) {
    return products.find(written).orElse(written);
  }

  /** For a table without a machine column: from --machine, the file's name, or the only one. */
  private @Nullable String findMachineOfFile() {
    if (options.machine() != null) {
      return givenMachine(options.machine());
    }
    List<Machine> all = options.network().machines();
    String machine = byFileName().orElse(all.size() == 1 ? all.get(0).name() : null);
    String advice = "name the machine with --machine, or the column with --column machine=HEADER";
    return machine != null ? machine : refuse("has no machine column; " + advice);
  }

  private @Nullable String givenMachine(String given) {
    String machine = machines.find(given).orElse(null);
    return machine != null ? machine : refuse("--machine: '" + given + "' is not in machines.csv");
  }

  private Optional<String> byFileName() {
    String path = problems.file();
    return machines.find(path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.[^.]*$", ""));
  }

  private static Optional<String> firstMatch(
      List<String> numbers, Function<String, Optional<String>> find) {
    return numbers.stream().map(find).flatMap(Optional::stream).findFirst();
  }

  private @Nullable String refuse(String cause) {
    refused = true;
    problems.error(cause);
    return null;
  }

  /** Ignores case and spacing, not punctuation. A spelling that fits two names finds neither. */
  private static final class NameIndex {
    private static final int MAX_CACHED = 100_000;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    private final Map<String, Optional<String>> bySpelling = new HashMap<>();
    private final Map<String, Optional<String>> byKey = new HashMap<>();

    NameIndex(List<String> names) {
      for (String name : names) {
        bySpelling.put(name, Optional.of(name));
        byKey.merge(key(name), Optional.of(name), (one, other) -> Optional.empty());
      }
    }

    Optional<String> find(String spelling) {
      Optional<String> name = bySpelling.get(spelling);
      if (name == null) {
        name = byKey.getOrDefault(key(spelling), Optional.empty());
        if (bySpelling.size() < MAX_CACHED) {
          bySpelling.put(spelling, name);
        }
      }
      return name;
    }

    private static String key(String name) {
      return SPACE.matcher(NameNormalizer.nameIn(name)).replaceAll("").toLowerCase(Locale.ROOT);
    }
  }
}
