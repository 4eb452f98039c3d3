package org.vendplan.domain.api;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.operation.DepotDayRoutes;

/** A real day at all depots. Depots whose routes are not ready are left out. */
public record DayStatus(
    LocalDate date,
    JobState state,
    @Nullable String failure,
    List<DepotDayRoutes> depots,
    List<String> warnings) {}
