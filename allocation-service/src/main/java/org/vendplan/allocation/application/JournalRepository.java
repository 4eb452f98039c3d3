package org.vendplan.allocation.application;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.JournalStorage;
import org.vendplan.runtime.database.Transaction;

/** The stored journals, one for each machine and date, and notices of their changes to depots. */
public interface JournalRepository {
  JournalLookup of(String operation, Transaction tx);

  JournalStorage storage(String operation, Transaction tx);

  /** The first date on which one of these machines has a record. */
  Optional<LocalDate> firstDate(String operation, Set<String> machines, Transaction tx);

  /** Makes the depot due after the delay, to review its journals from a date on. */
  void noteChange(String depotId, LocalDate since, Duration delay, Transaction tx);

  /** Removes the depot's notices, and returns the earliest date among them. */
  Optional<LocalDate> takeEarliestChange(String depotId, Transaction tx);
}
