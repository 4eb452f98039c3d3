package org.vendplan.demand.fact;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The units sold between two audits, and what was paid for them where that is known. */
public record AuditedSales(
    LocalDateTime from,
    LocalDateTime time,
    String machine,
    String product,
    double units,
    @Nullable Double amount)
    implements ReportedFact {}
