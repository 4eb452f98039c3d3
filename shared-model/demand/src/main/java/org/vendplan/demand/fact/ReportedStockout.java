package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/** The moment at which a product's last unit went. */
public record ReportedStockout(LocalDateTime time, String machine, String product)
    implements ReportedFact {}
