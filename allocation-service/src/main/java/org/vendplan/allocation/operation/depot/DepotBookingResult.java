package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator.MachineDayLedger;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.ledger.Ledger;

/**
 * The result of booking a depot's days: its ledgers, and how its machines now stand.
 *
 * @param machineLedgers by date, then machine
 * @param machinesWithNewLayout those whose accepted layout a driver has put in
 */
public record DepotBookingResult(
    NavigableMap<LocalDate, Map<String, MachineDayLedger>> machineLedgers,
    Map<LocalDate, Ledger> transportCosts,
    Set<String> machinesWithNewLayout,
    List<MachineStatus> machines,
    List<StockoutRisk> stockoutRisks,
    List<String> warnings) {}
