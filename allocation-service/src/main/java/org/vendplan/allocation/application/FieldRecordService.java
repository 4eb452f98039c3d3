package org.vendplan.allocation.application;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.FieldReportParser;
import org.vendplan.allocation.operation.journal.JournalSpool;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.journal.MachineJournal.MachineDate;
import org.vendplan.allocation.operation.journal.MachineJournal.MergeResult;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.allocation.operation.journal.UploadReader.UploadOptions;
import org.vendplan.demand.fact.ReportedFact;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.SalesLogChoices;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.FileContent;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Takes sales, stock readings and visit reports into the machines' journals, and notifies their
 * depots. {@link DepotStepService} then books them.
 */
@Singleton
public class FieldRecordService {
  /** A program's report waits this long, so that a stream of them is reviewed in batches. */
  private static final Duration REPORT_DELAY = Duration.ofSeconds(5);

  /** A report of so many lines is a batch already, and is reviewed at once. */
  private static final int LINES_OF_A_BATCH = 100;

  private static final int JOURNALS_PER_BATCH = 2000;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject JournalRepository journals;
  @Inject DepotScheduler scheduler;
  @Inject OperationClock clock;
  @Inject Outbox outbox;

  /** How a report changes the stored journals, whose it is, and when its depots review it. */
  private record JournalUpdate(
      String operation,
      BiFunction<MachineJournal, MachineJournal, MergeResult> merge,
      UnaryOperator<String> depotOf,
      Duration delay) {}

  /** Stores all of a file or none of it; or with {@code undo}, takes its records out again. */
  public ImportSummary recordFile(
      String name, String fileName, FileContent content, UploadOptions options, boolean undo)
      throws IOException {
    VendingOperation operation = database.call(tx -> operations.get(name, tx));
    Network network = database.call(tx -> networks.get(operation.network(), tx));
    var validator = new RecordValidator(network, operation.from(), clock.today(network));
    try (var spool = new JournalSpool()) {
      UploadReader.UploadSummary file =
          UploadReader.read(
              fileName,
              content,
              options,
              operation.choicesByExport(),
              network,
              clock.now(),
              validator,
              spool);
      var update =
          new JournalUpdate(
              name,
              undo ? MachineJournal::without : MachineJournal::merge,
              validator::depotOf,
              Duration.ZERO);
      // The choices with which a file is taken out again may be what was wrong with it.
      SalesLogChoices toKeep = undo ? file.choices().without(options.choices()) : file.choices();
      long changed =
          database.call(
              tx -> {
                keepChoices(name, file.export(), toKeep, tx);
                return spool.drain(report -> store(report, update, tx));
              });
      long repeated = undo ? 0 : validator.admitted() - changed;
      return new ImportSummary(
          file.kind(),
          undo ? -changed : changed,
          repeated,
          validator.setAside(),
          file.warnings(),
          file.notes());
    }
  }

  public ImportSummary recordReport(String name, FieldReport report) {
    return database.call(tx -> recordReport(operations.get(name, tx), report, tx));
  }

  /** An event's sender hears no warning, so one with lines set aside is also a dead letter. */
  public void recordEvent(FieldReported event, Transaction tx) {
    String name = event.operation();
    VendingOperation operation =
        operations
            .find(name, tx)
            .orElseThrow(
                () -> new IllegalArgumentException("there is no operation '" + name + "'"));
    ImportSummary summary = recordReport(operation, event.report(), tx);
    if (summary.setAside() > 0) {
      String value =
          Json.write(new EventEnvelope(event.identity(), 1, Json.MAPPER.valueToTree(event), null));
      String cause = summary.warnings().stream().map(InputProblem::toString).collect(joining("; "));
      String topic = Topic.FIELD_REPORTS.toString();
      outbox.publish(
          new DeadLetter(ContentDigest.of(value), "allocation", topic, null, cause, value), tx);
    }
  }

  ImportSummary recordReport(VendingOperation operation, FieldReport report, Transaction tx) {
    Network network = networks.get(operation.network(), tx);
    var validator = new RecordValidator(network, operation.from(), clock.today(network));
    Map<MachineDate, MachineJournal> reported = new HashMap<>();
    for (ReportedFact line : FieldReportParser.read(report, validator::zoneOf)) {
      validator
          .admit(line)
          .ifPresent(
              fact -> {
                var key = new MachineDate(fact.machine(), fact.time().toLocalDate());
                reported.computeIfAbsent(key, absent -> MachineJournal.empty()).add(fact);
              });
    }
    Duration delay = validator.admitted() < LINES_OF_A_BATCH ? REPORT_DELAY : Duration.ZERO;
    var update =
        new JournalUpdate(operation.name(), MachineJournal::merge, validator::depotOf, delay);
    long added = store(reported, update, tx);
    List<InputProblem> warnings = validator.warnings().stream().map(InputProblem::of).toList();
    return new ImportSummary(
        "report", added, validator.admitted() - added, validator.setAside(), warnings, List.of());
  }

  private void keepChoices(String name, String export, SalesLogChoices choices, Transaction tx) {
    operations.lock(name, tx);
    VendingOperation operation = operations.get(name, tx);
    VendingOperation keeping = operation.keeping(export, choices);
    if (!keeping.equals(operation)) {
      operations.save(keeping, tx);
    }
  }

  /** Returns how many records changed. */
  private long store(
      Map<MachineDate, MachineJournal> report, JournalUpdate update, Transaction tx) {
    operations.lock(update.operation, tx);
    List<MachineDate> keys = List.copyOf(report.keySet());
    Map<String, LocalDate> earliestByDepot = new TreeMap<>();
    long changedRecords = 0;
    for (int from = 0; from < keys.size(); from += JOURNALS_PER_BATCH) {
      List<MachineDate> batch =
          keys.subList(from, Math.min(keys.size(), from + JOURNALS_PER_BATCH));
      Map<MachineDate, MachineJournal> stored = journals.read(update.operation, batch, tx);
      Map<MachineDate, MachineJournal> changed = new LinkedHashMap<>();
      for (MachineDate key : batch) {
        MachineJournal known = stored.getOrDefault(key, MachineJournal.empty());
        MergeResult merged = update.merge.apply(known, requireNonNull(report.get(key)));
        if (merged.changedRecords() > 0) {
          changedRecords += merged.changedRecords();
          changed.put(key, merged.journal());
          String depotId = OperatedDepot.id(update.operation, update.depotOf.apply(key.machine()));
          earliestByDepot.merge(depotId, key.date(), BinaryOperator.minBy(naturalOrder()));
        }
      }
      journals.write(update.operation, changed, tx);
    }
    earliestByDepot.forEach((depot, since) -> journals.noteChange(depot, since, update.delay, tx));
    scheduler.wakeAfterCommit(tx);
    return changedRecords;
  }
}
