package org.vendplan.demand.audit;

import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a machine has counted for one selection.
 *
 * @param vends paid vends since the machine was initialised
 * @param value what was paid for them
 * @param interimVends paid vends since the machine's interim counters were last cleared
 * @param soldOut when it last sold out; it may have been refilled since
 */
public record SelectionCounter(
    String selection,
    @Nullable Double price,
    long vends,
    @Nullable Double value,
    @Nullable Long interimVends,
    @Nullable LocalDateTime soldOut) {
  /** Whether a machine leaves its counts since initialisation at 0, and keeps only interim ones. */
  public static boolean areOnlyInterim(List<SelectionCounter> counters) {
    return counters.stream().allMatch(counter -> counter.vends == 0)
        && counters.stream()
            .anyMatch(counter -> counter.interimVends != null && counter.interimVends > 0);
  }
}
