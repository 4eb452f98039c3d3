package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.io.IOException;
import org.vendplan.allocation.messaging.FieldReportedHandler;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.journal.JournalSpool;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.journal.UploadReader;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.domain.api.ImportSummary;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.file.FileContent;
import org.vendplan.runtime.database.Database;

/** Takes in what users bring from the field. */
@Singleton
public class FieldRecordService {
  private final Database database;
  private final OperationService desk;
  private final FieldReportedHandler reports;
  private final DepotScheduler operator;
  private final OperationClock now;

  FieldRecordService(
      Database database,
      OperationService desk,
      FieldReportedHandler reports,
      DepotScheduler operator,
      OperationClock now) {
    this.database = database;
    this.desk = desk;
    this.reports = reports;
    this.operator = operator;
    this.now = now;
  }

  /** Stores all of the file or none of it; or with {@code undo}, takes its records out again. */
  public ImportSummary file(
      String operationName,
      String name,
      FileContent content,
      UploadReader.UploadOptions flags,
      boolean undo)
      throws IOException {
    VendingOperation operation = database.call(tx -> OperationService.operation(operationName, tx));
    Network network = database.call(tx -> desk.network(operation, tx));
    RecordValidator intake = new RecordValidator(network, operation.from(), now.today(network));
    try (JournalSpool spool = new JournalSpool()) {
      UploadReader.UploadSummary read =
          UploadReader.read(name, content, flags, network, now.instant(), intake, spool);
      long added =
          database.call(
              tx -> {
                operator.nudge(tx);
                JournalStore store = new JournalStore(operation.name(), tx);
                return spool.drain(
                    journals ->
                        undo
                            ? store.remove(journals, intake::depotOf)
                            : store.add(journals, intake::depotOf, 0));
              });
      return undo
          ? new ImportSummary(read.kind(), -added, 0, intake.setAside(), read.warnings())
          : new ImportSummary(
              read.kind(), added, intake.admitted() - added, intake.setAside(), read.warnings());
    }
  }

  public ImportSummary report(String operationName, FieldReport report) {
    return database.call(
        tx -> {
          operator.nudge(tx);
          return reports.record(OperationService.operation(operationName, tx), report, tx);
        });
  }
}
