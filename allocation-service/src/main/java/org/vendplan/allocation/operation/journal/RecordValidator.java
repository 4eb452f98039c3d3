package org.vendplan.allocation.operation.journal;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.identity.IdentityRegister;
import org.vendplan.allocation.operation.identity.NameHistory;
import org.vendplan.allocation.operation.identity.NameKey;
import org.vendplan.demand.audit.MachineAudit;
import org.vendplan.demand.fact.CashCollection;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.demand.fact.ReportedRefill;
import org.vendplan.demand.fact.Sale;
import org.vendplan.demand.fact.StockReading;
import org.vendplan.demand.fact.VisitHandover;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SelectionMapping;
import org.vendplan.formats.value.NumberFormats;

/**
 * Judges lines by an operation's present machines and products, with those that it has had. A line
 * that could be used when it came always counts. One that was set aside counts once its cause is
 * gone.
 */
public final class RecordValidator {
  /** How far back the estimate of demand looks. */
  public static final int HISTORY_DAYS = 180;

  private static final int MAX_DAYS_AHEAD = 366;

  /** A machine's stated size may be a guess, so only a count this many times as large is a slip. */
  private static final int OVERFULL_FACTOR = 2;

  private final Network network;
  private final LocalDate from;
  private final IdentityRegister register;
  private final Map<String, Machine> machines = new TreeMap<>();
  private final Map<String, Product> products;
  private final Map<String, List<String>> machineSpellings;
  private final Map<String, List<String>> productSpellings;
  private final Map<String, ZoneId> zonesByDepot = new HashMap<>();
  private final Map<String, Long> midShiftByDepot = new HashMap<>();

  /** {@code from} is the date on which the operation began. */
  public RecordValidator(
      Network network, LocalDate from, IdentityRegister register, List<Machine> removed) {
    this.network = network;
    this.from = from;
    this.register = register;
    Stream.concat(removed.stream(), network.machines().stream())
        .forEach(machine -> machines.put(machine.name(), machine));
    products = new HashMap<>(register.formerProducts());
    network.products().forEach(product -> products.put(product.name(), product));
    machineSpellings = spellings(machines.keySet(), register.machines());
    productSpellings = spellings(products.keySet(), register.products());
  }

  public String depotOf(String machine) {
    return requireNonNull(machines.get(machine), machine).depot();
  }

  /** A line of a new upload as it is stored: under the present names, and with any fault. */
  JournalLine enter(JournalLine sent, UploadStamp upload) {
    JournalLine line = withPresentNames(sent, upload.version(), true);
    String fault = fault(line, upload.received());
    if (fault != null) {
      return line.setAsideFor(fault);
    }
    MachineAudit audit = line.audit();
    if (audit != null) {
      Machine machine = requireNonNull(machines.get(audit.machine()));
      Map<String, String> mapped = new TreeMap<>();
      audit
          .counters()
          .forEach(
              counter ->
                  network
                      .productAt(machine, counter.selection())
                      .ifPresent(product -> mapped.put(counter.selection(), product)));
      return line.with(audit.withNames(audit.machine(), mapped));
    }
    return withTimeOfVisit(line);
  }

  /**
   * Says which of its product's slots a visit's line leaves out, if it counts only some. As the
   * product's stock, such a count would make up sales.
   */
  Optional<String> uncountedSlots(JournalLine entered) {
    ReportedRefill refill = entered.refill();
    Machine machine = machines.get(entered.machine());
    if (refill == null || refill.slots() == null || machine == null) {
      return Optional.empty();
    }
    Map<String, String> uncounted = new LinkedHashMap<>();
    machine
        .slotLayout()
        .products()
        .forEach(
            (code, product) ->
                uncounted.compute(
                    SelectionMapping.normalize(code),
                    (key, none) -> product.equals(refill.product()) ? code : null));
    boolean onlyItsSlots =
        refill.slotsOrNone().stream()
            .allMatch(count -> uncounted.remove(SelectionMapping.normalize(count.slot())) != null);
    return onlyItsSlots && !uncounted.isEmpty()
        ? Optional.of(
            "'"
                + refill.product()
                + "' at '"
                + machine.name()
                + "' was not counted in slot "
                + String.join(", ", uncounted.values())
                + "; count all of a product's slots, or report it without a slot")
        : Optional.empty();
  }

  Optional<String> presentFault(JournalLine stored, UploadStamp upload) {
    JournalLine line = withPresentNames(stored, upload.version(), stored.setAside() != null);
    return Optional.ofNullable(
        stored.setAside() == null && machines.containsKey(line.machine())
            ? null
            : fault(line, upload.received()));
  }

  Optional<AdmittedLine> asItCountsNow(JournalLine stored, UploadStamp upload) {
    boolean waited = stored.setAside() != null;
    JournalLine line = withPresentNames(stored, upload.version(), waited);
    if (!machines.containsKey(line.machine())
        || (waited && fault(line, upload.received()) != null)) {
      return Optional.empty();
    }
    line = waited ? withTimeOfVisit(line) : line;
    ReportedFact fact = line.fact();
    if (line.offset() == null || fact == null) {
      return Optional.of(new AdmittedLine(upload, line, false));
    }
    ZonedDateTime time = inItsZone(line);
    return Optional.of(
        new AdmittedLine(
            upload,
            line.with(fact.at(time.toLocalDateTime())),
            !time.equals(time.withEarlierOffsetAtOverlap())));
  }

  /** With those that updates have removed. */
  Set<String> machines() {
    return machines.keySet();
  }

  ZoneId zoneOf(String machine) {
    return zonesByDepot.computeIfAbsent(depotOf(machine), network::zoneOf);
  }

  /** The keys under which uploads have filed a machine's lines. */
  Set<String> nameKeysOf(String machine) {
    return register.machines().namesOf(machine).stream()
        .map(NameKey::of)
        .collect(Collectors.toSet());
  }

  Set<String> machinesFiledUnder(String nameKey) {
    Set<String> found = new TreeSet<>(machineSpellings.getOrDefault(nameKey, List.of()));
    List.copyOf(found)
        .forEach(
            name ->
                register
                    .machines()
                    .holders()
                    .getOrDefault(name, List.of())
                    .forEach(holder -> found.add(holder.presentName())));
    found.retainAll(machines.keySet());
    return found;
  }

  boolean admitsSameProductsAs(RecordValidator other) {
    return productSpellings.keySet().equals(other.productSpellings.keySet())
        && products.size() == other.products.size()
        && products.values().stream()
            .allMatch(
                product ->
                    other.products.containsKey(product.name())
                        && Objects.equals(
                            product.unitsPerCompartment(),
                            requireNonNull(other.products.get(product.name()))
                                .unitsPerCompartment()));
  }

  boolean hasSameSizeIn(RecordValidator other, String name) {
    Machine machine = requireNonNull(machines.get(name));
    Machine before = requireNonNull(other.machines.get(name));
    return machine.compartments() == before.compartments()
        && machine.compartmentCapacity() == before.compartmentCapacity()
        && machine.slotsOrNone().equals(before.slotsOrNone());
  }

  /** Only a line that was never matched may differ from a name in case or spacing. */
  private JournalLine withPresentNames(JournalLine line, int version, boolean loosely) {
    UnaryOperator<String> product =
        name ->
            register
                .products()
                .presentName(loosely ? spelled(name, productSpellings) : name, version);
    String machine =
        register
            .machines()
            .presentName(
                loosely ? spelled(line.machine(), machineSpellings) : line.machine(), version);
    if (line.record() instanceof MachineAudit audit) {
      Map<String, String> mapped = new TreeMap<>(audit.products());
      mapped.replaceAll((selection, name) -> product.apply(name));
      return line.with(audit.withNames(machine, mapped));
    }
    String name = product.apply(line.product());
    return machine.equals(line.machine()) && name.equals(line.product())
        ? line
        : line.with(requireNonNull(line.fact()).withNames(machine, name));
  }

  private @Nullable String fault(JournalLine line, LocalDate received) {
    Machine machine = machines.get(line.machine());
    if (machine == null) {
      return "the network has no machine '" + line.machine() + "'";
    }
    ReportedFact fact = line.fact();
    String ofProduct =
        fact == null || fact instanceof CashCollection ? null : productFault(fact, machine);
    LocalDate earliest = (from.isBefore(received) ? from : received).minusDays(HISTORY_DAYS);
    LocalDate date = line.time().toLocalDate();
    if (ofProduct != null || date.isBefore(earliest)) {
      return ofProduct != null ? ofProduct : "nothing before " + earliest + " is used";
    }
    return date.isAfter(received.plusDays(MAX_DAYS_AHEAD))
        ? "the date is more than a year ahead"
        : null;
  }

  private @Nullable String productFault(ReportedFact fact, Machine machine) {
    Product product = products.get(fact.product());
    if (product == null) {
      return "the network has no product '" + fact.product() + "'";
    }
    long room = machine.roomFor(product);
    boolean oversold = fact instanceof Sale sale && Math.abs(sale.units()) > Sale.mostUnits(room);
    if (!oversold && highestStock(fact) <= OVERFULL_FACTOR * room) {
      return null;
    }
    String sold =
        fact instanceof Sale sale
            ? ", so it cannot have sold "
                + NumberFormats.plain(sale.units())
                + " on "
                + sale.time().toLocalDate()
            : "";
    return "'"
        + machine.name()
        + "' has room for at most "
        + room
        + " of '"
        + product.name()
        + "'"
        + sold;
  }

  private static long highestStock(ReportedFact fact) {
    if (fact instanceof ReportedRefill refill) {
      return Math.max(refill.found(), refill.left());
    }
    return fact instanceof StockReading reading ? reading.stock() : 0;
  }

  /** A visit that has only a date is put in the middle of that day's shift. */
  private JournalLine withTimeOfVisit(JournalLine line) {
    ReportedFact ofVisit = line.fact() instanceof VisitHandover handover ? handover : line.refill();
    LocalDateTime time =
        ofVisit == null || line.offset() == null ? line.time() : inItsZone(line).toLocalDateTime();
    if (ofVisit == null || !time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      return line;
    }
    long middle =
        midShiftByDepot.computeIfAbsent(
            depotOf(line.machine()),
            depot -> (long) new DepotTerritory(network, depot).workingHours().middle());
    return line.withLocalTime(
        ofVisit.at(time.plusMinutes(network.settings().rhythm().dayStart() + middle)));
  }

  private ZonedDateTime inItsZone(JournalLine line) {
    return line.time()
        .atOffset(ZoneOffset.ofTotalSeconds(requireNonNull(line.offset())))
        .atZoneSameInstant(zoneOf(line.machine()));
  }

  /** Present and former names, by their key. */
  private static Map<String, List<String>> spellings(Set<String> present, NameHistory history) {
    return Stream.concat(present.stream(), history.holders().keySet().stream())
        .distinct()
        .collect(groupingBy(NameKey::of));
  }

  /** The known name that differs only in case or spacing, where there is just one. */
  private static String spelled(String name, Map<String, List<String>> spellings) {
    List<String> alike = spellings.getOrDefault(NameKey.of(name), List.of());
    return alike.size() == 1 ? alike.get(0) : name;
  }
}
