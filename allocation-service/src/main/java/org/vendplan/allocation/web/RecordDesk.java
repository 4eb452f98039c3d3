package org.vendplan.allocation.web;

import jakarta.inject.Singleton;
import java.io.IOException;
import org.vendplan.allocation.journal.FileIntake;
import org.vendplan.allocation.journal.Intake;
import org.vendplan.allocation.journal.Spool;
import org.vendplan.allocation.messaging.FieldReports;
import org.vendplan.allocation.messaging.Operator;
import org.vendplan.allocation.operation.Business;
import org.vendplan.allocation.store.JournalStore;
import org.vendplan.allocation.store.Now;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.operation.Recorded;
import org.vendplan.formats.table.Content;
import org.vendplan.runtime.database.Database;

/** Takes in what users bring from the field. */
@Singleton
class RecordDesk {
  private final Database database;
  private final Desk desk;
  private final FieldReports reports;
  private final Operator operator;
  private final Now now;

  RecordDesk(Database database, Desk desk, FieldReports reports, Operator operator, Now now) {
    this.database = database;
    this.desk = desk;
    this.reports = reports;
    this.operator = operator;
    this.now = now;
  }

  /** Stores all of the file or none of it; or with {@code undo}, takes its records out again. */
  Recorded file(
      String operationName, String name, Content content, FileIntake.Flags flags, boolean undo)
      throws IOException {
    Business operation = database.call(tx -> Desk.operation(operationName, tx));
    Network network = database.call(tx -> desk.network(operation, tx));
    Intake intake = new Intake(network, operation.from(), now.today(network));
    try (Spool spool = new Spool()) {
      FileIntake.Read read =
          FileIntake.read(name, content, flags, network, now.instant(), intake, spool);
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
          ? new Recorded(read.kind(), -added, 0, intake.setAside(), read.warnings())
          : new Recorded(
              read.kind(), added, intake.taken() - added, intake.setAside(), read.warnings());
    }
  }

  Recorded report(String operationName, FieldReport report) {
    return database.call(
        tx -> {
          operator.nudge(tx);
          return reports.record(Desk.operation(operationName, tx), report, tx);
        });
  }
}
