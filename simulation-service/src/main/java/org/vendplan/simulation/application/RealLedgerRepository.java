package org.vendplan.simulation.application;

import java.util.List;
import org.vendplan.domain.ledger.BookedDayLedger;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.runtime.database.Transaction;

/** Keeps the ledger of each day that a real operation has booked. */
public interface RealLedgerRepository {
  /** A depot's total to date under one policy, over all operations. */
  record DepotTotal(String policy, String depot, Ledger ledger) {}

  /** The same for sales, over only the days of which something was expected. */
  record ExpectedTotal(String policy, String depot, SalesFigures expected, SalesFigures actual) {}

  /** A day keeps its highest revision, in whatever order the revisions come. */
  void saveIfNewer(
      String operation, String depot, int revision, BookedDayLedger day, Transaction tx);

  /** By date and depot. */
  List<BookedDayLedger> days(String operation, Transaction tx);

  List<DepotTotal> totals(Transaction tx);

  List<ExpectedTotal> expectedTotals(Transaction tx);

  /** Makes a depot's postings take turns. Returns the revision that deleted its ledger, or 0. */
  int lock(String operation, String depot, Transaction tx);

  void deleteUpTo(String operation, String depot, int revision, Transaction tx);
}
