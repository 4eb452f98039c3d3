package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.vendplan.domain.event.LedgerPosted;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.operation.OperationName;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.results.TrialLedger;

/** Books the days of real operations, and reports real and simulated ledgers. */
@Singleton
public class LedgerService {
  @Inject Database database;
  @Inject RealLedgerRepository realLedger;
  @Inject RunOutputRepository runs;

  public void bookRealDays(LedgerPosted posted, Transaction tx) {
    int deletedUpTo = realLedger.lock(posted.operation(), posted.depot(), tx);
    if (posted.revision() <= deletedUpTo) {
      return;
    }
    if (posted.deleted()) {
      realLedger.deleteUpTo(posted.operation(), posted.depot(), posted.revision(), tx);
    }
    for (BookedDayLedger day : posted.days()) {
      realLedger.saveIfNewer(posted.operation(), posted.depot(), posted.revision(), day, tx);
    }
  }

  public List<BookedDayLedger> realDays(String operation) {
    return database.call(tx -> realLedger.days(OperationName.requireValid(operation), tx));
  }

  public List<RealLedgerRepository.DepotTotal> realTotals() {
    return database.call(realLedger::totals);
  }

  public List<RealLedgerRepository.ExpectedTotal> expectedTotals() {
    return database.call(realLedger::expectedTotals);
  }

  public List<TrialLedger> latestRunLedgers() {
    return database.call(runs::latestLedgers);
  }
}
