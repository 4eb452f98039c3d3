package org.vendplan.domain.field;

import java.util.List;
import java.time.LocalDateTime;

/** A read of a machine's counters, at a local time of its depot. */
public record Audit(LocalDateTime time, String machine, List<Counter> counters) {}
