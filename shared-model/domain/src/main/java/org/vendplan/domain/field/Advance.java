package org.vendplan.domain.field;

import org.jspecify.annotations.Nullable;

/** What one selection sold between two reads. The value is null where no price is known. */
public record Advance(Counter counter, long vends, @Nullable Double value) {}
