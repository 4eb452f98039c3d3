package org.vendplan.allocation.operation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.vendplan.allocation.books.Accounts;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.operation.MachineStatus;

/**
 * A depot's days as they now stand.
 *
 * @param accounts by date, then machine
 * @param changed the machines whose accepted layout a driver has put in
 */
public record Books(
    NavigableMap<LocalDate, Map<String, Accounts.Account>> accounts,
    Map<LocalDate, Ledger> vans,
    Set<String> changed,
    List<MachineStatus> machines,
    List<Prospect> prospects,
    List<String> warnings) {}
