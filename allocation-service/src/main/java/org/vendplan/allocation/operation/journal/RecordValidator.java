package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.ReportedStockout;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.results.FigureFormats;

/** Holds records to a network's names and to the calendar, and counts those that it sets aside. */
public final class RecordValidator {
  /** How far back the estimate of demand looks. */
  public static final int HISTORY_DAYS = 180;

  private static final int FURTHEST_AHEAD_DAYS = 366;
  private static final int MOST_FAULTS = 50;

  /** A machine's stated size may be a guess, so only a count this many times over it is a slip. */
  private static final int OVERFULL = 2;

  private final Network network;
  private final Map<String, Machine> machines = new HashMap<>();
  private final UnaryOperator<String> machineNames;
  private final UnaryOperator<String> productNames;
  private final Map<String, Product> products = new HashMap<>();
  private final LocalDate today;
  private final LocalDate earliest;
  private final Map<String, Long> faults = new LinkedHashMap<>();
  private final Map<String, DepotTerritory> territories = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long admitted;

  public RecordValidator(Network network, LocalDate from, LocalDate today) {
    this.network = network;
    this.today = today;
    earliest = Collections.min(List.of(from, today)).minusDays(HISTORY_DAYS);
    network.machines().forEach(machine -> machines.put(machine.name(), machine));
    network.products().forEach(product -> products.put(product.name(), product));
    machineNames = spellings(machines.keySet());
    productNames = spellings(products.keySet());
  }

  /** The zone in which a machine's times are kept; for a stranger, that of the first depot. */
  public ZoneId zoneOf(String machine) {
    Machine known = machines.get(machineNames.apply(machine));
    return network.zoneOf((known == null ? network.machines().get(0) : known).depot());
  }

  public String depotOf(String machine) {
    return requireNonNull(machines.get(machine)).depot();
  }

  public Optional<ReportedFact> admit(ReportedFact fact) {
    String machine = machineNames.apply(fact.machine());
    String product = productNames.apply(fact.product());
    if (machines.containsKey(machine) && !products.containsKey(product)) {
      setAside("the network has no product '" + product + "'");
      return Optional.empty();
    }
    if (machines.containsKey(machine) && stockOf(fact) > OVERFULL * room(machine, product)) {
      setAside(
          "'"
              + machine
              + "' has room for at most "
              + room(machine, product)
              + " of '"
              + product
              + "'");
      return Optional.empty();
    }
    if (!admits(machine, fact.time().toLocalDate())) {
      return Optional.empty();
    }
    if (fact instanceof Sale sale) {
      return Optional.of(
          new Sale(sale.time(), machine, product, sale.units(), sale.amount(), sale.id()));
    } else if (fact instanceof StockReading reading) {
      return Optional.of(new StockReading(reading.time(), machine, product, reading.stock()));
    } else if (fact instanceof ReportedRefill filling) {
      return Optional.of(
          new ReportedRefill(
              visitTime(filling.time(), machine),
              machine,
              product,
              filling.found(),
              filling.filled(),
              filling.removed()));
    }
    return Optional.of(new ReportedStockout(fact.time(), machine, product));
  }

  public Optional<MachineAudit> admit(MachineAudit audit) {
    String machine = machineNames.apply(audit.machine());
    Map<String, String> held = new TreeMap<>();
    audit
        .counters()
        .forEach(
            counter ->
                network
                    .productAt(machine, counter.selection())
                    .ifPresent(product -> held.put(counter.selection(), product)));
    return admits(machine, audit.time().toLocalDate())
        ? Optional.of(new MachineAudit(audit.time(), machine, audit.counters(), held))
        : Optional.empty();
  }

  public long admitted() {
    return admitted;
  }

  public long setAside() {
    return faults.values().stream().mapToLong(Long::longValue).sum();
  }

  public List<String> warnings() {
    return Stream.concat(
            faults.entrySet().stream()
                .map(
                    fault ->
                        FigureFormats.count(fault.getValue(), "record")
                            + " set aside, because "
                            + fault.getKey()),
            notes.stream())
        .toList();
  }

  private static long stockOf(ReportedFact fact) {
    if (fact instanceof ReportedRefill filling) {
      return Math.max(filling.found(), filling.left());
    }
    return fact instanceof StockReading reading ? reading.stock() : 0;
  }

  /** If it had all the compartments. */
  private long room(String name, String product) {
    Machine machine = requireNonNull(machines.get(name));
    return (long) machine.compartments() * requireNonNull(products.get(product)).depthIn(machine);
  }

  private boolean admits(String machine, LocalDate date) {
    if (!machines.containsKey(machine)) {
      setAside("the network has no machine '" + machine + "'");
    } else if (date.isBefore(earliest)) {
      setAside("nothing before " + earliest + " is used");
    } else if (date.isAfter(today.plusDays(FURTHEST_AHEAD_DAYS))) {
      setAside("the date is more than a year ahead");
    } else {
      if (date.isAfter(today.plusDays(1))) {
        notes.add("some records lie in the future, and count only from their time on");
      }
      admitted++;
      return true;
    }
    return false;
  }

  private void setAside(String fault) {
    faults.merge(
        faults.size() < MOST_FAULTS || faults.containsKey(fault)
            ? fault
            : "of further faults of these kinds",
        1L,
        Long::sum);
  }

  /** A visit that has only a date was made during that day's shift, not at midnight before it. */
  private LocalDateTime visitTime(LocalDateTime time, String machine) {
    if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return time;
    }
    DepotTerritory territory =
        territories.computeIfAbsent(depotOf(machine), depot -> new DepotTerritory(network, depot));
    return time.plusMinutes(
        network.settings().rhythm().dayStart() + (long) territory.workingHours().middle());
  }

  /** Gives the known name that differs only in case or spacing, where there is just one. */
  private static UnaryOperator<String> spellings(Set<String> known) {
    Map<String, List<String>> byKey =
        known.stream().collect(Collectors.groupingBy(RecordValidator::plain));
    return name -> {
      List<String> alike =
          known.contains(name) ? List.of() : byKey.getOrDefault(plain(name), List.of());
      return alike.size() == 1 ? alike.get(0) : name;
    };
  }

  private static String plain(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }
}
