package org.vendplan.demand.audit;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * A read of a machine's counters, at a local time of its depot.
 *
 * @param products by selection, as they were when it was recorded
 */
public record MachineAudit(
    LocalDateTime time,
    String machine,
    List<SelectionCounter> counters,
    Map<String, String> products) {
  public MachineAudit(LocalDateTime time, String machine, List<SelectionCounter> counters) {
    this(time, machine, counters, Map.of());
  }
}
