package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.Journal;
import org.vendplan.allocation.operation.journal.JournalStorage;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.journal.UnusedRows;
import org.vendplan.allocation.operation.journal.UploadDraft;
import org.vendplan.allocation.operation.journal.UploadRowsCsv;
import org.vendplan.allocation.operation.journal.UploadStamp;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.network.NetworkCatalog;

/** Adds uploads to an operation's journal, lists and undoes them, and notifies the depots. */
@Singleton
public class JournalService {
  private static final int UPLOADS_AT_ONCE = 4;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject RemovedMachineRepository removedMachines;
  @Inject JournalRepository journals;
  @Inject JournalEntryRepository uploads;
  @Inject DepotScheduler scheduler;
  @Inject OperationClock clock;

  /** An upload holds a connection while it waits for the lock, and mornings need some too. */
  private final Semaphore turns = new Semaphore(UPLOADS_AT_ONCE, true);

  /** Who has sent what, and what there was to say of it when it was read. */
  record Envelope(
      String sender,
      String name,
      String kind,
      JournalEntryRepository.FileMarks marks,
      List<InputProblem> warnings) {}

  /** The latest first, from below the given number. */
  public List<JournalEntry> entries(String name, int before, int limit) {
    return database.call(
        tx -> {
          if (uploads.hasOlderRecords(operations.get(name, tx).name(), tx)) {
            lock(name, tx);
          }
          return uploads.latest(name, before, limit, tx);
        });
  }

  public JournalEntry entry(String name, int number) {
    return database.call(tx -> entry(operations.get(name, tx), number, tx));
  }

  /** Writes what has become of each row of an upload, as CSV. */
  public void writeRows(String name, int number, OutputStream out) throws IOException {
    try (var rows = new UploadRowsCsv(out)) {
      database.run(
          tx -> {
            VendingOperation operation = operations.get(name, tx);
            boolean undone = entry(operation, number, tx).undone() != null;
            new Journal(journals.storage(name, tx), validator(operation, tx))
                .judge(number, undone, rows::add);
            uploads.unusedRows(name, number, tx).forEach(rows::add);
          });
    }
  }

  /** Undoing it again does nothing. */
  public ImportSummary undo(String name, int number, Caller caller) {
    return inTurn(
        tx -> {
          VendingOperation operation = lock(operations.get(name, tx).name(), tx);
          return undo(operation, List.of(entry(operation, number, tx)), caller, tx);
        });
  }

  /** Runs a transaction that takes an operation's lock. */
  <T> T inTurn(Function<Transaction, T> work) {
    turns.acquireUninterruptibly();
    try {
      return database.call(work);
    } finally {
      turns.release();
    }
  }

  /**
   * Takes the operation's lock, and returns it as it then stands, with all its records in uploads.
   */
  VendingOperation lock(String name, Transaction tx) {
    operations.lock(name, tx);
    VendingOperation operation = operations.get(name, tx);
    if (uploads.hasOlderRecords(name, tx)) {
      int number = uploads.nextNumber(name, tx);
      JournalEntry entry =
          uncountedEntry(
              number, clock.now(), "", "records of an earlier release", JournalEntry.OPENING);
      var stamp =
          new UploadStamp(
              number,
              operation.version(),
              clock.today(networks.get(operation.network(), tx)),
              false);
      uploads.add(
          name, entry, stamp, JournalEntryRepository.FileMarks.NONE, new UnusedRows(List.of()), tx);
      uploads.adoptOlderRecords(name, number, tx);
    }
    return operation;
  }

  RecordValidator validator(VendingOperation operation, Transaction tx) {
    return validator(operation, networks.get(operation.network(), tx), tx);
  }

  /** For the operation's network, or a copy of it with other products in its slots. */
  RecordValidator validator(VendingOperation operation, Network network, Transaction tx) {
    List<Machine> removed =
        removedMachines.of(operation.name(), tx).stream().map(RemovedMachine::machine).toList();
    return new RecordValidator(
        network, operation.from(), operation.identitiesWith(network), removed);
  }

  /** The caller holds the lock. The depots review the upload after the delay. */
  JournalEntry add(
      VendingOperation operation,
      UploadDraft draft,
      Envelope envelope,
      Duration delay,
      Transaction tx) {
    String name = operation.name();
    int number = uploads.nextNumber(name, tx);
    Instant now = clock.now();
    uploads.add(
        name,
        uncountedEntry(number, now, envelope.sender, envelope.name, envelope.kind),
        draft.stamp(),
        envelope.marks,
        draft.unusedRows(),
        tx);
    JournalStorage storage = journals.storage(name, tx);
    draft.storeAs(number, storage);
    RecordValidator validator = validator(operation, tx);
    var journal = new Journal(storage, validator);
    Journal.Tally tally = journal.takeIn(number);
    List<InputProblem> warnings = new ArrayList<>(envelope.warnings);
    if (tally.renamed()) {
      warnings.add(
          InputProblem.of(
              "some transactions are known under another product's name, and were not booked again;"
                  + " state the rename in renames.csv"));
    }
    boolean removes = envelope.kind.equals(JournalEntry.REMOVAL);
    var entry =
        new JournalEntry(
            number,
            now,
            envelope.sender,
            envelope.name,
            envelope.kind,
            removes ? -journal.recordsGone() : tally.news(),
            removes ? 0 : Math.max(0, draft.admitted() - tally.news()),
            draft.linesSetAside(),
            warnings,
            null,
            null);
    uploads.save(name, entry, tx);
    notifyDepots(name, journal.changedSince(), validator, delay, tx);
    return entry;
  }

  /** The caller holds the lock. */
  ImportSummary undo(
      VendingOperation operation, List<JournalEntry> entries, Caller caller, Transaction tx) {
    RecordValidator validator = validator(operation, tx);
    var journal = new Journal(journals.storage(operation.name(), tx), validator);
    List<JournalEntry> counting = entries.stream().filter(entry -> entry.undone() == null).toList();
    counting.forEach(
        entry -> uploads.save(operation.name(), entry.undoneBy(caller.name(), clock.now()), tx));
    counting.forEach(entry -> journal.takeOut(entry.number()));
    notifyDepots(operation.name(), journal.changedSince(), validator, Duration.ZERO, tx);
    JournalEntry last = entries.get(entries.size() - 1);
    String outcome =
        counting.isEmpty()
            ? "upload " + last.number() + " was undone already"
            : "undid upload "
                + counting.stream()
                    .map(entry -> String.valueOf(entry.number()))
                    .collect(Collectors.joining(", "))
                + "; what other uploads also hold stays booked";
    return new ImportSummary(
        last.kind(),
        -journal.recordsGone(),
        0,
        0,
        List.of(),
        List.of(InputProblem.in(last.name(), outcome)),
        last.number());
  }

  void notifyDepots(
      String name,
      Map<String, LocalDate> changedSince,
      RecordValidator validator,
      Duration delay,
      Transaction tx) {
    Map<String, LocalDate> byDepot = new TreeMap<>();
    changedSince.forEach(
        (machine, date) ->
            byDepot.merge(
                validator.depotOf(machine), date, BinaryOperator.minBy(Comparator.naturalOrder())));
    byDepot.forEach(
        (depot, since) -> journals.noteChange(OperatedDepot.id(name, depot), since, delay, tx));
    scheduler.wakeAfterCommit(tx);
  }

  private JournalEntry entry(VendingOperation operation, int number, Transaction tx) {
    return uploads
        .find(operation.name(), number, tx)
        .orElseThrow(
            () ->
                new ResourceNotFoundException(
                    "there is no upload " + number + " in '" + operation.name() + "'"));
  }

  /** An upload's entry before its records are counted. */
  private static JournalEntry uncountedEntry(
      int number, Instant received, String sender, String name, String kind) {
    return new JournalEntry(number, received, sender, name, kind, 0, 0, 0, List.of(), null, null);
  }
}
