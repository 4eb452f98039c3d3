package org.vendplan.demand.audit;

import org.jspecify.annotations.Nullable;

/** What one selection sold between two reads. The value is null where no price is known. */
public record SelectionSales(SelectionCounter counter, long vends, @Nullable Double value) {}
