package org.vendplan.allocation.application;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.operation.journal.JournalLookup;
import org.vendplan.allocation.operation.journal.MachineJournal;
import org.vendplan.allocation.operation.journal.MachineJournal.MachineDate;
import org.vendplan.runtime.database.Transaction;

/** The stored journals, one for each machine and date, and notices of their changes to depots. */
public interface JournalRepository {
  JournalLookup of(String operation, Transaction tx);

  /** Those that exist. */
  Map<MachineDate, MachineJournal> read(String operation, List<MachineDate> keys, Transaction tx);

  void write(String operation, Map<MachineDate, MachineJournal> journals, Transaction tx);

  /** Makes the depot due after the delay, to review its journals from a date on. */
  void noteChange(String depotId, LocalDate since, Duration delay, Transaction tx);

  /** Removes the depot's notices, and returns the earliest date among them. */
  Optional<LocalDate> takeEarliestChange(String depotId, Transaction tx);
}
