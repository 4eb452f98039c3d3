package org.vendplan.demand.audit;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A read of a machine's counters, at a local time of its depot.
 *
 * @param products by selection, as they were when it was recorded
 * @param cashSales the value of all cash sales since the machine was initialised; null where it
 *     does not count them
 */
public record MachineAudit(
    LocalDateTime time,
    String machine,
    List<SelectionCounter> counters,
    Map<String, String> products,
    @Nullable Double cashSales) {
  public MachineAudit(LocalDateTime time, String machine, List<SelectionCounter> counters) {
    this(time, machine, counters, Map.of(), null);
  }

  public MachineAudit withNames(String otherMachine, Map<String, String> otherProducts) {
    return new MachineAudit(time, otherMachine, counters, otherProducts, cashSales);
  }
}
