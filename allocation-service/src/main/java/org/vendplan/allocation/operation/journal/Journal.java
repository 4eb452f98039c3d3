package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.demand.fact.Sale;

/**
 * Keeps the machines' days equal to what an operation's uploads say, taken in their order and
 * without those that are undone. It works out anew only the days that a change can reach.
 */
public final class Journal {
  /**
   * A part's lines lie within a day of its date, and another copy of a sale within a day of them.
   */
  private static final int REACH_DAYS = 2;

  /** So that a long past never has to fit in memory. */
  private static final int DAYS_AT_ONCE = 31;

  private final JournalStorage storage;
  private final RecordValidator validator;
  private final Map<String, LocalDate> changedSince = new TreeMap<>();
  private long recordsGone;

  /**
   * What an upload has brought.
   *
   * @param renamed whether some of its sales were known under another product's name
   */
  public record Tally(long news, boolean renamed) {}

  /** A line, and what has become of it by now. */
  public record Verdict(JournalLine line, String outcome) {}

  /** The validator must have the operation's present network. */
  public Journal(JournalStorage storage, RecordValidator validator) {
    this.storage = storage;
    this.validator = validator;
  }

  /** For each machine whose records this has changed, the first such date. */
  public Map<String, LocalDate> changedSince() {
    return changedSince;
  }

  /** How many records this has taken out or replaced. */
  public long recordsGone() {
    return recordsGone;
  }

  /** After an upload's parts have been stored. */
  public Tally takeIn(int upload) {
    // Exports overlap, and most of a long one is what yesterday's said.
    List<JournalStorage.PartEntry> parts =
        storage.entriesOf(upload).stream().filter(part -> !part.repeated()).toList();
    Map<LineOutcome.Kind, Long> lines = new EnumMap<>(LineOutcome.Kind.class);
    daysReachedBy(parts)
        .forEach(
            (machine, days) ->
                rebuild(
                    machine,
                    days,
                    (line, outcome) -> {
                      if (line.upload().number() == upload) {
                        lines.merge(outcome.kind(), 1L, Long::sum);
                      }
                    }));
    long news =
        lines.entrySet().stream()
            .filter(kind -> kind.getKey().isNews())
            .mapToLong(Map.Entry::getValue)
            .sum();
    return new Tally(news, lines.containsKey(LineOutcome.Kind.RENAMED));
  }

  /** After an upload has been marked as undone. */
  public void takeOut(int upload) {
    daysReachedBy(storage.entriesOf(upload))
        .forEach((machine, days) -> rebuild(machine, days, (line, outcome) -> {}));
  }

  /** After an update, which may rename, move to another time zone, or mend what set lines aside. */
  public void follow(NetworkDifference update, RecordValidator earlier) {
    update.renamedMachines().keySet().forEach(storage::deleteDays);
    Set<String> renamed = new HashSet<>(update.renamedMachines().values());
    boolean sameProducts = validator.admitsSameProductsAs(earlier);
    for (String machine : validator.machines()) {
      boolean isKnown =
          earlier.machines().contains(machine) && !update.renamedMachines().containsKey(machine);
      boolean all =
          !isKnown
              || renamed.contains(machine)
              || update.renamesProducts()
              || !validator.zoneOf(machine).equals(earlier.zoneOf(machine));
      if (all || !sameProducts || !validator.hasSameSizeIn(earlier, machine)) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        storage
            .datesWithParts(validator.nameKeysOf(machine), !all)
            .forEach(date -> addDaysAround(date, SalesMatcher.REFUND_DAYS, days));
        rebuild(machine, days, (line, outcome) -> {});
      }
    }
  }

  /** Hands over each of an upload's lines, machine by machine. It changes nothing. */
  public void judge(int upload, boolean undone, Consumer<Verdict> verdicts) {
    List<JournalStorage.PartEntry> entries = storage.entriesOf(upload);
    for (String key : entries.stream().map(entry -> entry.key().nameKey()).distinct().toList()) {
      for (JournalStorage.StoredPart stored : storage.partsOf(upload, key)) {
        for (JournalLine line : stored.part().lines()) {
          Optional<String> fault = validator.presentFault(line, stored.upload());
          if (undone || fault.isPresent()) {
            verdicts.accept(
                new Verdict(line, undone ? "undone" : "set aside, because " + fault.orElseThrow()));
          }
        }
      }
    }
    daysReachedBy(undone ? List.of() : entries)
        .forEach(
            (machine, days) ->
                forEachSpan(
                    days,
                    (from, to) ->
                        workOut(
                            machine,
                            from,
                            to,
                            (line, outcome) -> {
                              if (line.upload().number() == upload) {
                                verdicts.accept(new Verdict(line.line(), outcome.inWords()));
                              }
                            })));
  }

  private Map<String, NavigableSet<LocalDate>> daysReachedBy(List<JournalStorage.PartEntry> parts) {
    Map<String, NavigableSet<LocalDate>> days = new TreeMap<>();
    for (JournalStorage.PartEntry part : parts) {
      for (String machine : validator.machinesFiledUnder(part.key().nameKey())) {
        addDaysAround(
            part.key().date(),
            part.refundsEarlierDays() ? SalesMatcher.REFUND_DAYS : 0,
            days.computeIfAbsent(machine, first -> new TreeSet<>()));
      }
    }
    return days;
  }

  private static void addDaysAround(LocalDate date, int further, Set<LocalDate> days) {
    date.minusDays(REACH_DAYS + further)
        .datesUntil(date.plusDays(REACH_DAYS + further + 1L))
        .forEach(days::add);
  }

  private void rebuild(
      String machine,
      NavigableSet<LocalDate> days,
      BiConsumer<AdmittedLine, LineOutcome> outcomes) {
    forEachSpan(
        days,
        (from, to) -> {
          Map<LocalDate, MachineRecords> stored = storage.days(machine, from, to);
          NavigableMap<LocalDate, MachineRecords> changed = workOut(machine, from, to, outcomes);
          stored.keySet().forEach(date -> changed.putIfAbsent(date, MachineRecords.empty()));
          changed.entrySet().removeIf(day -> day.getValue().equals(stored.get(day.getKey())));
          changed.forEach(
              (date, day) -> {
                Set<Object> kept = new HashSet<>(day.records());
                recordsGone +=
                    stored.getOrDefault(date, day).records().stream()
                        .filter(record -> !kept.contains(record))
                        .count();
                changedSince.merge(machine, date, BinaryOperator.minBy(Comparator.naturalOrder()));
              });
          if (!changed.isEmpty()) {
            storage.saveDays(machine, changed);
          }
        });
  }

  /** Hands over the first and last date of spans that cover the days, and do not overlap. */
  private static void forEachSpan(
      NavigableSet<LocalDate> days, BiConsumer<LocalDate, LocalDate> span) {
    for (LocalDate from = days.ceiling(LocalDate.MIN); from != null; ) {
      LocalDate to = Objects.requireNonNull(days.lower(from.plusDays(DAYS_AT_ONCE)));
      span.accept(from, to);
      from = days.higher(to);
    }
  }

  /** The days of a span that have records. Only the outcomes of its lines are handed over. */
  private NavigableMap<LocalDate, MachineRecords> workOut(
      String machine,
      LocalDate from,
      LocalDate to,
      BiConsumer<AdmittedLine, LineOutcome> outcomes) {
    Predicate<JournalLine> inSpan =
        line -> !line.time().toLocalDate().isBefore(from) && !line.time().toLocalDate().isAfter(to);
    BiConsumer<AdmittedLine, LineOutcome> ofSpan =
        (admitted, outcome) -> {
          if (inSpan.test(admitted.line())) {
            outcomes.accept(admitted, outcome);
          }
        };
    var sales = new SalesMatcher(ofSpan);
    List<AdmittedLine> counts = new ArrayList<>();
    for (var stored :
        storage.parts(
            validator.nameKeysOf(machine),
            from.minusDays(REACH_DAYS),
            to.plusDays(REACH_DAYS),
            SalesMatcher.REFUND_DAYS)) {
      for (JournalLine line : stored.part().lines()) {
        validator
            .asItCountsNow(line, stored.upload())
            .filter(admitted -> admitted.line().machine().equals(machine))
            .ifPresent(
                admitted -> {
                  if (admitted.line().record() instanceof Sale sale) {
                    sales.add(admitted, sale);
                  } else {
                    counts.add(admitted);
                  }
                });
      }
    }
    NavigableMap<LocalDate, MachineRecords> days = new TreeMap<>();
    Stream.concat(sales.sales().stream(), new CountsMatcher(ofSpan).settle(counts).stream())
        .map(JournalLine::ofRecord)
        .filter(inSpan)
        .map(line -> Map.entry(sortKey(line), line))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .forEach(
            line -> {
              MachineRecords day =
                  days.computeIfAbsent(line.time().toLocalDate(), date -> MachineRecords.empty());
              Optional.ofNullable(line.fact()).ifPresent(day::add);
              Optional.ofNullable(line.audit()).ifPresent(day.audits()::add);
            });
    return days;
  }

  /** Sums of money depend on the order in their last digits, so it is the same in every release. */
  private static String sortKey(JournalLine line) {
    Sale sale = line.sale();
    return (sale == null
            ? List.of(line.time(), line.product())
            : List.of(sale.time(), sale.product(), sale.id(), sale.units() < 0))
        .toString();
  }
}
