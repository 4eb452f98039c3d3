package org.vendplan.domain.operation;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.job.JobState;

/** A real day at all depots. Those whose routes are not ready are left out. */
public record DayStatus(
    LocalDate date,
    JobState state,
    @Nullable String failure,
    List<DepotDay> depots,
    List<String> warnings) {}
