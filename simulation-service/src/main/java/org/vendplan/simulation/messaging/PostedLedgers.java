package org.vendplan.simulation.messaging;

import jakarta.inject.Singleton;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.simulation.store.RealLedger;

/** Takes real days into the ledger. */
@Singleton
class PostedLedgers implements Handler<LedgerPosted> {
  @Override
  public Class<LedgerPosted> type() {
    return LedgerPosted.class;
  }

  @Override
  public void handle(LedgerPosted event, Transaction tx) {
    RealLedger.post(event, tx);
  }
}
