package org.vendplan.allocation.operation.ledger;

import java.util.Map;
import org.vendplan.domain.ledger.Ledger;

/**
 * A depot's ledger for one calendar day. Each machine has its own, which stays when it is taken out
 * of the network.
 *
 * @param sales a digest of the day's sales and stock-outs as they were last published
 */
public record DepotDayLedger(Map<String, Ledger> machines, Ledger vans, String sales) {
  public static final DepotDayLedger EMPTY = new DepotDayLedger(Map.of(), Ledger.EMPTY, "");

  public Ledger total() {
    return machines.values().stream().reduce(vans, Ledger::plus);
  }
}
