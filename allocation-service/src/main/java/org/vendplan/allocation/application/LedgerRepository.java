package org.vendplan.allocation.application;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vendplan.allocation.operation.ledger.DepotDayLedger;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.runtime.database.Transaction;

/** The stored ledgers, one for each depot and date. */
public interface LedgerRepository {
  /** An empty one for a date that has not been booked. */
  DepotDayLedger get(String depotId, LocalDate date, Transaction tx);

  Optional<LocalDate> lastBookedDate(String depotId, Transaction tx);

  /** The dates that have been booked; both ends are included. */
  Map<LocalDate, DepotDayLedger> days(String depotId, LocalDate from, LocalDate to, Transaction tx);

  /** By date, depot and machine; both dates are included. */
  List<MachineDaySales> machineSales(
      String operation, LocalDate from, LocalDate to, Transaction tx);

  void save(String depotId, LocalDate date, DepotDayLedger ledger, Transaction tx);
}
