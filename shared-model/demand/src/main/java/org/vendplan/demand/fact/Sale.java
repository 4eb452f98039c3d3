package org.vendplan.demand.fact;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A vend, or with negative units a refund.
 *
 * @param time midnight where only the day is known
 * @param amount what was paid for all its units; null where that is not known
 * @param id what its source calls the transaction, or empty
 */
public record Sale(
    LocalDateTime time,
    String machine,
    String product,
    double units,
    @Nullable Double amount,
    String id)
    implements ReportedFact {}
