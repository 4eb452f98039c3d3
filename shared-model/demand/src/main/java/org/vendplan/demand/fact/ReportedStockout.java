package org.vendplan.demand.fact;

import java.time.LocalDateTime;

/** The moment at which a product's last unit was sold. */
public record ReportedStockout(LocalDateTime time, String machine, String product)
    implements ReportedFact {}
