package org.vendplan.domain.field;

import java.time.LocalDateTime;
import java.util.List;

/** A read of a machine's counters, at a local time of its depot. */
public record Audit(LocalDateTime time, String machine, List<Counter> counters) {}
