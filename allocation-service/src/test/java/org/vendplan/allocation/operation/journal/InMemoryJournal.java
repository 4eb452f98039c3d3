package org.vendplan.allocation.operation.journal;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.identity.IdentityRegister;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.domain.api.NetworkChanges;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;

/**
 * An operation's journal without a database, which takes uploads, undos and updates as the service
 * does.
 */
final class InMemoryJournal implements JournalStorage {
  private final LocalDate start;
  private final NavigableMap<Integer, Upload> uploads = new TreeMap<>();
  private final Set<Integer> undone = new HashSet<>();
  private final Map<String, NavigableMap<LocalDate, MachineRecords>> days = new HashMap<>();
  private final Map<String, Machine> removed = new TreeMap<>();
  private Network network;
  private IdentityRegister register;
  private RecordValidator validator;
  private int version = 1;

  private record Upload(UploadStamp stamp, Map<UploadPart.Key, UploadPart> parts) {}

  InMemoryJournal(Network network, LocalDate start) {
    this.network = network;
    this.start = start;
    register = NetworkDifference.toFirst(network).register(version);
    validator = new RecordValidator(network, start, register, List.of());
  }

  UploadDraft draft() {
    return new UploadDraft(validator, version, start);
  }

  Journal.Tally add(UploadDraft draft, boolean removes) {
    int number = uploads.size() + 1;
    uploads.put(
        number, new Upload(new UploadStamp(number, version, start, removes), new HashMap<>()));
    draft.storeAs(number, this);
    return new Journal(this, validator).takeIn(number);
  }

  void undo(int number) {
    undone.add(number);
    new Journal(this, validator).takeOut(number);
  }

  NetworkChanges update(Network next) {
    var update = new NetworkDifference(register, network, Set.copyOf(removed.keySet()), next);
    network.machines().forEach(machine -> removed.put(machine.name(), machine));
    removed.keySet().removeAll(update.renamedMachines().keySet());
    next.machines().forEach(machine -> removed.remove(machine.name()));
    network = next;
    register = update.register(++version);
    RecordValidator earlier = validator;
    validator = new RecordValidator(network, start, register, List.copyOf(removed.values()));
    new Journal(this, validator).follow(update, earlier);
    return update.changes();
  }

  /** Such as "2 booked", by row. */
  List<String> outcomesOf(int upload) {
    List<String> outcomes = new ArrayList<>();
    new Journal(this, validator)
        .judge(
            upload,
            undone.contains(upload),
            verdict -> outcomes.add(verdict.line().row() + " " + verdict.outcome()));
    return outcomes.stream().sorted().toList();
  }

  /** In the order in which they are listed. */
  List<Long> rowsOf(int upload) {
    List<Long> rows = new ArrayList<>();
    new Journal(this, validator).judge(upload, false, verdict -> rows.add(verdict.line().row()));
    return rows;
  }

  MachineRecords recordsOf(String machine) {
    MachineRecords all = MachineRecords.empty();
    daysOf(machine).values().forEach(all::addAll);
    return all;
  }

  Set<String> machinesWithRecords() {
    return days.keySet().stream()
        .filter(machine -> !daysOf(machine).isEmpty())
        .collect(Collectors.toSet());
  }

  @Override
  public void addParts(int upload, Map<UploadPart.Key, UploadPart> parts) {
    uploads.get(upload).parts.putAll(parts);
  }

  @Override
  public List<PartEntry> entriesOf(int number) {
    Upload upload = uploads.get(number);
    return upload.parts.entrySet().stream()
        .map(
            part ->
                new PartEntry(
                    part.getKey(),
                    part.getValue().refundsEarlierDays(),
                    repeats(upload, part.getKey())))
        .toList();
  }

  @Override
  public List<StoredPart> partsOf(int upload, String nameKey) {
    return stored(uploads.get(upload), (key, part) -> key.nameKey().equals(nameKey)).toList();
  }

  @Override
  public List<LocalDate> datesWithParts(Set<String> nameKeys, boolean onlySetAside) {
    return uploads.values().stream()
        .flatMap(upload -> upload.parts.entrySet().stream())
        .filter(
            part ->
                nameKeys.contains(part.getKey().nameKey())
                    && (!onlySetAside || part.getValue().hasLinesSetAside()))
        .map(part -> part.getKey().date())
        .distinct()
        .toList();
  }

  @Override
  public List<StoredPart> parts(
      Set<String> nameKeys, LocalDate from, LocalDate to, int refundDays) {
    return uploads.values().stream()
        .filter(upload -> !undone.contains(upload.stamp.number()))
        .flatMap(
            upload ->
                stored(
                    upload,
                    (key, part) -> {
                      int further = part.refundsEarlierDays() ? refundDays : 0;
                      return nameKeys.contains(key.nameKey())
                          && !key.date().isBefore(from.minusDays(further))
                          && !key.date().isAfter(to.plusDays(further));
                    }))
        .toList();
  }

  @Override
  public Map<LocalDate, MachineRecords> days(String machine, LocalDate from, LocalDate to) {
    return new HashMap<>(daysOf(machine).subMap(from, true, to, true));
  }

  @Override
  public void saveDays(String machine, Map<LocalDate, MachineRecords> changed) {
    daysOf(machine).putAll(changed);
    daysOf(machine).values().removeIf(day -> day.records().isEmpty());
  }

  @Override
  public void deleteDays(String machine) {
    days.remove(machine);
  }

  private NavigableMap<LocalDate, MachineRecords> daysOf(String machine) {
    return days.computeIfAbsent(machine, first -> new TreeMap<>());
  }

  private boolean repeats(Upload upload, UploadPart.Key key) {
    return uploads.headMap(upload.stamp.number(), false).descendingMap().values().stream()
        .filter(earlier -> !undone.contains(earlier.stamp.number()))
        .filter(
            earlier ->
                earlier.parts.keySet().stream()
                    .anyMatch(
                        other ->
                            other.nameKey().equals(key.nameKey())
                                && Math.abs(ChronoUnit.DAYS.between(other.date(), key.date()))
                                    <= 2))
        .findFirst()
        .filter(
            last ->
                last.stamp.version() == upload.stamp.version()
                    && last.stamp.removes() == upload.stamp.removes())
        .map(last -> last.parts.get(key))
        .filter(part -> part.digest().equals(upload.parts.get(key).digest()))
        .isPresent();
  }

  private static Stream<StoredPart> stored(
      Upload upload, BiPredicate<UploadPart.Key, UploadPart> wanted) {
    return upload.parts.entrySet().stream()
        .filter(part -> wanted.test(part.getKey(), part.getValue()))
        .sorted(
            Comparator.comparing(
                    (Map.Entry<UploadPart.Key, UploadPart> part) -> part.getKey().date())
                .thenComparing(part -> part.getKey().nameKey()))
        .map(part -> new StoredPart(upload.stamp, part.getValue()));
  }
}
