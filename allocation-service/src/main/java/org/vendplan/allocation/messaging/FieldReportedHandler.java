package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.allocation.application.OperationClock;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.FieldReportParser;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.OperationStore;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Takes in what programs report, over Kafka or REST. */
@Singleton
public class FieldReportedHandler implements EventHandler<FieldReported> {
  /**
   * A report waits this long for others, to be reviewed with them. A request for routes ends the
   * wait.
   */
  private static final int STREAM_SECONDS = 5;

  private final NetworkCatalog networks;
  private final OperationClock now;
  private final Outbox outbox;

  FieldReportedHandler(NetworkCatalog networks, OperationClock now, Outbox outbox) {
    this.networks = networks;
    this.now = now;
    this.outbox = outbox;
  }

  /** Nobody hears a warning here, so a report with lines set aside is kept as a dead letter too. */
  @Override
  public void handle(FieldReported event, Transaction tx) {
    VendingOperation operation =
        OperationStore.find(event.operation(), tx)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no operation '" + event.operation() + "'"));

    ImportSummary recorded = record(operation, event.report(), tx);
    if (recorded.setAside() > 0) {
      String value =
          Json.write(new EventEnvelope(event.identity(), 1, Json.MAPPER.valueToTree(event), null));
      outbox.publish(
          new DeadLetter(
              ContentDigest.of(value),
              "allocation",
              Topic.FIELD_REPORTS.toString(),
              null,
              recorded.warnings().stream()
                  .map(InputProblem::toString)
                  .collect(Collectors.joining("; ")),
              value),
          tx);
    }
  }

  public ImportSummary record(VendingOperation operation, FieldReport report, Transaction tx) {
    Network network = networks.find(operation.network(), tx).orElseThrow();
    RecordValidator intake = new RecordValidator(network, operation.from(), now.today(network));
    Map<MachineJournal.MachineDate, MachineJournal> journals = new HashMap<>();
    FieldReportParser.read(report, intake::zoneOf)
        .forEach(
            line ->
                intake
                    .admit(line)
                    .ifPresent(
                        fact ->
                            journals
                                .computeIfAbsent(
                                    new MachineJournal.MachineDate(
                                        fact.machine(), fact.time().toLocalDate()),
                                    page -> MachineJournal.empty())
                                .add(fact)));
    long added =
        new JournalStore(operation.name(), tx).add(journals, intake::depotOf, STREAM_SECONDS);
    return new ImportSummary(
        "report",
        added,
        intake.admitted() - added,
        intake.setAside(),
        intake.warnings().stream().map(InputProblem::of).toList());
  }
}
