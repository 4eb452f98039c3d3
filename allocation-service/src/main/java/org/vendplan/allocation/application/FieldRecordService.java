package org.vendplan.allocation.application;

import static java.util.stream.Collectors.joining;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.FieldReportParser;
import org.vendplan.allocation.operation.journal.InstalledSlots;
import org.vendplan.allocation.operation.journal.UploadDraft;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.allocation.operation.journal.UploadReader.UploadOptions;
import org.vendplan.demand.fact.ReportedLine;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.api.JournalEntry;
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
import org.vendplan.runtime.access.Caller;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/**
 * Takes sales, stock readings and visit reports into the operation's journal. {@link
 * DepotStepService} then books them.
 */
@Singleton
public class FieldRecordService {
  /** A program's report waits this long, so that a stream of them is reviewed in batches. */
  private static final Duration REPORT_DELAY = Duration.ofSeconds(5);

  /** A report of so many lines is a batch already, and is reviewed at once. */
  private static final int LINES_OF_A_BATCH = 100;

  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject JournalEntryRepository uploads;
  @Inject JournalService journal;
  @Inject OperationClock clock;
  @Inject Outbox outbox;

  /**
   * Stores all of a file or none of it. With {@code undo} it undoes the file's uploads, or where it
   * has none of its own, takes its records out of all others.
   */
  public ImportSummary recordFile(
      String name,
      String fileName,
      FileContent content,
      UploadOptions options,
      boolean undo,
      Caller caller)
      throws IOException {
    VendingOperation operation = database.call(tx -> operations.get(name, tx));
    InstalledSlots slots = database.call(tx -> installedSlots(operation, tx));
    try (UploadDraft draft = database.call(tx -> draftFor(operation, slots.network(), tx))) {
      UploadReader.UploadSummary file =
          UploadReader.read(
              fileName, content, options, operation.choicesByExport(), slots, clock.now(), draft);
      var marks =
          new JournalEntryRepository.FileMarks(
              options.digestOf(fileName, content), draft.fingerprint());
      return journal.inTurn(
          tx -> {
            VendingOperation present = journal.lock(name, tx);
            // The choices with which a file is taken out again may be what was wrong with it.
            keepChoices(
                present,
                file.export(),
                undo ? file.choices().without(options.choices()) : file.choices(),
                tx);
            List<JournalEntry> earlier = undo ? uploads.ofFile(name, marks, tx) : List.of();
            if (!earlier.isEmpty()) {
              return journal.undo(present, earlier, caller, tx);
            }
            List<InputProblem> warnings = new ArrayList<>(file.warnings());
            warnings.addAll(warningsOfEarlierUploads(name, fileName, marks, tx));
            var envelope =
                new JournalService.Envelope(
                    caller.name(),
                    fileName,
                    undo ? JournalEntry.REMOVAL : file.kind(),
                    undo ? JournalEntryRepository.FileMarks.NONE : marks,
                    warnings);
            return summaryOf(
                file.kind(),
                journal.add(present, draft, envelope, Duration.ZERO, tx),
                file.notes());
          });
    }
  }

  /** {@code title} is what the journal calls it. */
  public ImportSummary recordReport(String name, FieldReport report, String title, Caller caller) {
    return journal.inTurn(
        tx -> recordReport(operations.get(name, tx).name(), report, title, caller, tx));
  }

  /** An event's sender hears no warning, so one with lines set aside is also a dead letter. */
  public void recordEvent(FieldReported event, Transaction tx) {
    String name = event.operation();
    if (operations.find(name, tx).isEmpty()) {
      throw new IllegalArgumentException("there is no operation '" + name + "'");
    }
    String topic = Topic.FIELD_REPORTS.toString();
    ImportSummary summary =
        recordReport(name, event.report(), event.id(), Caller.named("topic " + topic), tx);
    if (summary.setAside() > 0) {
      String value =
          Json.write(new EventEnvelope(event.identity(), 1, Json.MAPPER.valueToTree(event), null));
      String cause = summary.warnings().stream().map(InputProblem::toString).collect(joining("; "));
      outbox.publish(
          new DeadLetter(ContentDigest.of(value), "allocation", topic, null, cause, value), tx);
    }
  }

  ImportSummary recordReport(
      String name, FieldReport report, String title, Caller caller, Transaction tx) {
    List<ReportedLine> lines = FieldReportParser.read(report);
    VendingOperation operation = journal.lock(name, tx);
    try (UploadDraft draft = draftFor(operation, installedSlots(operation, tx).network(), tx)) {
      lines.forEach(draft::add);
      Duration delay = draft.admitted() < LINES_OF_A_BATCH ? REPORT_DELAY : Duration.ZERO;
      List<InputProblem> warnings = draft.warnings().stream().map(InputProblem::of).toList();
      var envelope =
          new JournalService.Envelope(
              caller.name(), title, "report", JournalEntryRepository.FileMarks.NONE, warnings);
      return summaryOf("report", journal.add(operation, draft, envelope, delay, tx), List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A warning for each earlier upload that read other records from the same file. Such an upload is
   * not undone unasked, since it may have read another sheet.
   */
  private List<InputProblem> warningsOfEarlierUploads(
      String name, String fileName, JournalEntryRepository.FileMarks marks, Transaction tx) {
    return uploads.ofFileReadOtherwise(name, marks, tx).stream()
        .map(
            entry ->
                InputProblem.in(
                    fileName,
                    "upload %d read this file in another way, and still counts; if that was wrong, undo it with --undo %d"
                        .formatted(entry.number(), entry.number())))
        .toList();
  }

  private UploadDraft draftFor(VendingOperation operation, Network network, Transaction tx) {
    return new UploadDraft(
        journal.validator(operation, network, tx), operation.version(), clock.today(network));
  }

  private InstalledSlots installedSlots(VendingOperation operation, Transaction tx) {
    Network stated = networks.get(operation.network(), tx);
    if (!stated.hasSlots()) {
      return InstalledSlots.asStated(stated);
    }
    List<DepotOverview> overviews = depots.overviews(operation.name(), tx);
    return InstalledSlots.of(
        stated,
        overviews.stream().flatMap(depot -> depot.machines().stream()).toList(),
        overviews.stream().flatMap(depot -> depot.proposals().stream()).toList());
  }

  private void keepChoices(
      VendingOperation operation, String export, SalesLogChoices choices, Transaction tx) {
    VendingOperation keeping = operation.keeping(export, choices);
    if (!keeping.equals(operation)) {
      operations.save(keeping, tx);
    }
  }

  private static ImportSummary summaryOf(
      String kind, JournalEntry entry, List<InputProblem> notes) {
    return new ImportSummary(
        kind,
        entry.added(),
        entry.repeated(),
        entry.setAside(),
        entry.warnings(),
        notes,
        entry.number());
  }
}
