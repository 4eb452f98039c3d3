package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.audit.SelectionCounter;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.formats.results.FigureFormats;

/**
 * Checks records against a network's names and the calendar. It gives those that it admits the
 * network's spelling, and counts those that it sets aside.
 */
public final class RecordValidator {
  /** How far back the estimate of demand looks. */
  public static final int HISTORY_DAYS = 180;

  private static final int MAX_DAYS_AHEAD = 366;
  private static final int MAX_REASONS = 50;

  /** A machine's stated size may be a guess, so only a count this many times as large is a slip. */
  private static final int OVERFULL_FACTOR = 2;

  private final Network network;
  private final Map<String, Machine> machines = new HashMap<>();
  private final Map<String, Product> products = new HashMap<>();
  private final UnaryOperator<String> machineSpelling;
  private final UnaryOperator<String> productSpelling;
  private final LocalDate today;
  private final LocalDate earliest;
  private final Map<String, DepotTerritory> territories = new HashMap<>();
  private final Map<String, Long> setAsideByReason = new LinkedHashMap<>();
  private long admitted;
  private boolean anyInFuture;

  /** {@code from} is the date on which the operation began. */
  public RecordValidator(Network network, LocalDate from, LocalDate today) {
    this.network = network;
    this.today = today;
    earliest = (from.isBefore(today) ? from : today).minusDays(HISTORY_DAYS);
    network.machines().forEach(machine -> machines.put(machine.name(), machine));
    network.products().forEach(product -> products.put(product.name(), product));
    machineSpelling = spellings(machines.keySet());
    productSpelling = spellings(products.keySet());
  }

  /** The zone in which a machine's times are kept; for an unknown one, the first machine's. */
  public ZoneId zoneOf(String machine) {
    Machine first = network.machines().get(0);
    return network.zoneOf(machines.getOrDefault(machineSpelling.apply(machine), first).depot());
  }

  public String depotOf(String machine) {
    return requireNonNull(machines.get(machine)).depot();
  }

  public Optional<ReportedFact> admit(ReportedFact reported) {
    String name = machineSpelling.apply(reported.machine());
    ReportedFact fact = reported.withNames(name, productSpelling.apply(reported.product()));
    Machine machine = machines.get(name);
    String fault = machine == null ? null : productFault(fact, machine);
    if (!count(fault != null ? fault : machineOrDateFault(name, fact.time()), fact.time())) {
      return Optional.empty();
    }
    return Optional.of(fact instanceof ReportedRefill line ? line.at(visitTime(line)) : fact);
  }

  /** An audit is stored with the products that its selections have now. */
  public Optional<MachineAudit> admit(MachineAudit audit) {
    String name = machineSpelling.apply(audit.machine());
    Map<String, String> mapped = new TreeMap<>();
    for (SelectionCounter counter : audit.counters()) {
      String selection = counter.selection();
      network.productAt(name, selection).ifPresent(product -> mapped.put(selection, product));
    }
    return count(machineOrDateFault(name, audit.time()), audit.time())
        ? Optional.of(new MachineAudit(audit.time(), name, audit.counters(), mapped))
        : Optional.empty();
  }

  public long admitted() {
    return admitted;
  }

  public long setAside() {
    return setAsideByReason.values().stream().mapToLong(Long::longValue).sum();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    setAsideByReason.forEach(
        (reason, count) ->
            warnings.add(FigureFormats.count(count, "record") + " set aside, because " + reason));
    if (anyInFuture) {
      warnings.add("some records lie in the future, and count only from their time on");
    }
    return warnings;
  }

  private @Nullable String productFault(ReportedFact fact, Machine machine) {
    Product product = products.get(fact.product());
    if (product == null) {
      return "the network has no product '" + fact.product() + "'";
    }
    long room = (long) machine.compartments() * product.depthIn(machine);
    return highestStock(fact) > OVERFULL_FACTOR * room
        ? "'" + machine.name() + "' has room for at most " + room + " of '" + product.name() + "'"
        : null;
  }

  private @Nullable String machineOrDateFault(String machine, LocalDateTime time) {
    if (!machines.containsKey(machine)) {
      return "the network has no machine '" + machine + "'";
    } else if (time.toLocalDate().isBefore(earliest)) {
      return "nothing before " + earliest + " is used";
    }
    boolean farAhead = time.toLocalDate().isAfter(today.plusDays(MAX_DAYS_AHEAD));
    return farAhead ? "the date is more than a year ahead" : null;
  }

  /** Counts a record as set aside for its fault, or as admitted. Returns whether it is admitted. */
  private boolean count(@Nullable String fault, LocalDateTime time) {
    if (fault == null) {
      admitted++;
      anyInFuture |= time.toLocalDate().isAfter(today.plusDays(1));
    } else {
      boolean listed = setAsideByReason.size() < MAX_REASONS || setAsideByReason.containsKey(fault);
      setAsideByReason.merge(listed ? fault : "of further faults of these kinds", 1L, Long::sum);
    }
    return fault == null;
  }

  private static long highestStock(ReportedFact fact) {
    if (fact instanceof ReportedRefill refill) {
      return Math.max(refill.found(), refill.left());
    }
    return fact instanceof StockReading reading ? reading.stock() : 0;
  }

  /** A visit that has only a date is put in the middle of that day's shift. */
  private LocalDateTime visitTime(ReportedRefill line) {
    if (!line.time().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return line.time();
    }
    String depot = depotOf(line.machine());
    var territory = territories.computeIfAbsent(depot, name -> new DepotTerritory(network, name));
    long middle = (long) territory.workingHours().middle();
    return line.time().plusMinutes(network.settings().rhythm().dayStart() + middle);
  }

  /** Gives the known name that differs only in case or spacing, where there is just one. */
  private static UnaryOperator<String> spellings(Set<String> known) {
    Map<String, List<String>> byKey = known.stream().collect(groupingBy(RecordValidator::key));
    return name -> {
      List<String> alike = known.contains(name) ? null : byKey.get(key(name));
      return alike != null && alike.size() == 1 ? alike.get(0) : name;
    };
  }

  private static String key(String name) {
    String normal = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return normal.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
