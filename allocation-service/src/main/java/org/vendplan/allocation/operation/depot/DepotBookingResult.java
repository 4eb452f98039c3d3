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
 * @param absentMachines by date, those of them that were not in the network then
 * @param machinesWithNewLayout those whose accepted layout a driver has put in
 */
public record DepotBookingResult(
    NavigableMap<LocalDate, Map<String, MachineDayLedger>> machineLedgers,
    Map<LocalDate, Set<String>> absentMachines,
    Map<LocalDate, Ledger> transportCosts,
    Set<String> machinesWithNewLayout,
    List<MachineStatus> machines,
    List<StockoutRisk> stockoutRisks,
    List<String> warnings) {
  /** Whether some machine has sold on a date when it was not in the network. */
  public boolean hasSalesOutsideTheNetwork() {
    return absentMachines.entrySet().stream()
        .anyMatch(
            day ->
                day.getValue().stream()
                    .map(machineLedgers.getOrDefault(day.getKey(), Map.of())::get)
                    .anyMatch(booked -> booked != null && !booked.sold().isEmpty()));
  }
}
