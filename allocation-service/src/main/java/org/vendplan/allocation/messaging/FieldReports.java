package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.vendplan.allocation.journal.Intake;
import org.vendplan.allocation.journal.Journal;
import org.vendplan.allocation.journal.ReportLines;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.Now;
import org.vendplan.allocation.store.Operations;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.domain.event.Topic;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.Recorded;
import org.vendplan.domain.problem.Problem;
import org.vendplan.formats.json.Digest;
import org.vendplan.formats.json.Envelope;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** Takes in what programs report, over Kafka or REST. */
@Singleton
public class FieldReports implements Handler<FieldReported> {
  /**
   * A report waits this long for others, to be reviewed with them. A request for routes ends the
   * wait.
   */
  private static final int STREAM_SECONDS = 5;

  private final Networks networks;
  private final Now now;
  private final Outbox outbox;

  FieldReports(Networks networks, Now now, Outbox outbox) {
    this.networks = networks;
    this.now = now;
    this.outbox = outbox;
  }

  @Override
  public Class<FieldReported> type() {
    return FieldReported.class;
  }

  /** Nobody hears a warning here, so a report with lines set aside is kept as a dead letter too. */
  @Override
  public void handle(FieldReported event, Transaction tx) {
    Business operation =
        Operations.find(event.operation(), tx)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "there is no operation '" + event.operation() + "'"));

    Recorded recorded = record(operation, event.report(), tx);
    if (recorded.setAside() > 0) {
      String value =
          Json.write(new Envelope(event.identity(), 1, Json.MAPPER.valueToTree(event), null));
      outbox.publish(
          new DeadLetter(
              Digest.of(value),
              "allocation",
              Topic.FIELD_REPORTS.toString(),
              null,
              recorded.warnings().stream().map(Problem::toString).collect(Collectors.joining("; ")),
              value),
          tx);
    }
  }

  public Recorded record(Business operation, FieldReport report, Transaction tx) {
    Network network = networks.find(operation.network(), tx).orElseThrow();
    Intake intake = new Intake(network, operation.from(), now.today(network));
    Map<Journal.Page, Journal> journals = new HashMap<>();
    ReportLines.read(report, intake::zoneOf)
        .forEach(
            line ->
                intake
                    .take(line)
                    .ifPresent(
                        fact ->
                            journals
                                .computeIfAbsent(
                                    new Journal.Page(fact.machine(), fact.time().toLocalDate()),
                                    page -> Journal.blank())
                                .add(fact)));
    long added =
        new JournalStore(operation.name(), tx).add(journals, intake::depotOf, STREAM_SECONDS);
    return new Recorded(
        "report",
        added,
        intake.taken() - added,
        intake.setAside(),
        intake.warnings().stream().map(Problem::of).toList());
  }
}
