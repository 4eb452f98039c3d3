package org.vendplan.domain.api;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;

/**
 * A network in daily operation.
 *
 * @param busy whether a plan, or what was last recorded, is still being worked in
 * @param asOf reports that came later do not count as busy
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
    List<String> warnings) {}
