package org.vendplan.simulation.messaging;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.simulation.application.LedgerService;

/** Books the days of a real operation when allocation posts their ledgers. */
@Singleton
class LedgerPostedHandler implements EventHandler<LedgerPosted> {
  @Inject LedgerService ledgers;

  @Override
  public void handle(LedgerPosted event, Transaction tx) {
    ledgers.bookRealDays(event, tx);
  }
}
