package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.simulation.store.RealLedgerStore;

/** Takes real days into the ledger. */
@Singleton
class LedgerPostedHandler implements EventHandler<LedgerPosted> {
  @Override
  public void handle(LedgerPosted event, Transaction tx) {
    RealLedgerStore.post(event, tx);
  }
}
