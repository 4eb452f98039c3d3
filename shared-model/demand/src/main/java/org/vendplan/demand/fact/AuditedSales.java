package org.vendplan.demand.fact;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** The units sold from one time to another, such as between two audits. */
public record AuditedSales(
    LocalDateTime from,
    LocalDateTime time,
    String machine,
    String product,
    double units,
    @Nullable Double amount)
    implements ReportedFact {}
