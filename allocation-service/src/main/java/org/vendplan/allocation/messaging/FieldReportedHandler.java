package org.vendplan.allocation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.allocation.application.FieldRecordService;
import org.vendplan.domain.event.FieldReported;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** A program has reported sales, stock or visits. */
@Singleton
class FieldReportedHandler implements EventHandler<FieldReported> {
  @Inject FieldRecordService records;

  @Override
  public void handle(FieldReported event, Transaction tx) {
    records.recordEvent(event, tx);
  }
}
