package org.vendplan.domain.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;

/**
 * A network in daily operation, from the date {@code from}.
 *
 * @param busy whether a plan is being made, or recorded reports are still being processed
 * @param asOf the time of this status; reports that came later do not count towards {@code busy}
 * @param brokerAway whether events have waited for the broker for a minute; reports are kept
 *     meanwhile
 * @param version the number of its latest change by a planner, which a write can name in If-Match
 * @param changes only in the answer to a PUT
 */
public record OperationStatus(
    String name,
    String network,
    Policy policy,
    LocalDate from,
    boolean running,
    boolean busy,
    Instant asOf,
    @Nullable String failure,
    List<String> warnings,
    boolean brokerAway,
    int version,
    @Nullable NetworkChanges changes) {
  public OperationStatus with(NetworkChanges made) {
    return new OperationStatus(
        name,
        network,
        policy,
        from,
        running,
        busy,
        asOf,
        failure,
        warnings,
        brokerAway,
        version,
        made);
  }
}
