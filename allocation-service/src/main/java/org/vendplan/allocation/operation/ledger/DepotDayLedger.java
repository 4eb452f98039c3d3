package org.vendplan.allocation.operation.ledger;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.ledger.MachineDaySales;
import org.vendplan.domain.ledger.SalesFigures;
import org.vendplan.domain.network.MachineName;

/**
 * A depot's ledger for one calendar day. Each machine has its own, which stays when it is taken out
 * of the network.
 *
 * @param sales a digest of the day's sales and stock-outs as they were last published
 * @param expected by machine, as fixed when the day was first booked; null where nothing was
 */
public record DepotDayLedger(
    Map<@MachineName String, Ledger> machines,
    Ledger vans,
    String sales,
    @Nullable Map<@MachineName String, SalesFigures> expected) {
  public static final DepotDayLedger EMPTY = new DepotDayLedger(Map.of(), Ledger.EMPTY, "", null);

  public DepotDayLedger withExpected(Map<String, SalesFigures> byMachine) {
    return new DepotDayLedger(machines, vans, sales, byMachine.isEmpty() ? null : byMachine);
  }

  public DepotDayLedger without(Set<String> gone) {
    Map<String, Ledger> rest = new TreeMap<>(machines);
    rest.keySet().removeAll(gone);
    return new DepotDayLedger(rest, vans, sales, expected);
  }

  public @Nullable SalesFigures expectedTotal() {
    return expected == null
        ? null
        : expected.values().stream().reduce(SalesFigures.NONE, SalesFigures::plus);
  }

  /** In the order of the machines' names. */
  public List<MachineDaySales> machineSales(LocalDate date, String depot) {
    Map<String, SalesFigures> known = requireNonNullElse(expected, Map.of());
    return machines.entrySet().stream()
        .map(
            machine ->
                new MachineDaySales(
                    date,
                    depot,
                    machine.getKey(),
                    known.get(machine.getKey()),
                    SalesFigures.of(machine.getValue())))
        .toList();
  }

  public Ledger total() {
    return machines.values().stream().reduce(vans, Ledger::plus);
  }
}
