package org.vendplan.allocation.operation.depot;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import org.vendplan.allocation.operation.ledger.MachineLedgerCalculator;
import org.vendplan.domain.api.MachineStatus;
import org.vendplan.domain.ledger.Ledger;

/**
 * A depot's days as they now stand.
 *
 * @param machineLedgers by date, then machine
 * @param machinesWithNewLayout the machines whose accepted layout a driver has put in
 */
public record DepotBooks(
    NavigableMap<LocalDate, Map<String, MachineLedgerCalculator.MachineDayLedger>> machineLedgers,
    Map<LocalDate, Ledger> transportCosts,
    Set<String> machinesWithNewLayout,
    List<MachineStatus> machines,
    List<StockoutRisk> stockoutRisks,
    List<String> warnings) {}
