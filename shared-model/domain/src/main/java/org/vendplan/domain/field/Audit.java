package org.vendplan.domain.field;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * A read of a machine's counters, at a local time of its depot.
 *
 * @param products by selection, as they were when it was recorded
 */
public record Audit(
    LocalDateTime time, String machine, List<Counter> counters, Map<String, String> products) {
  public Audit(LocalDateTime time, String machine, List<Counter> counters) {
    this(time, machine, counters, Map.of());
  }
}
