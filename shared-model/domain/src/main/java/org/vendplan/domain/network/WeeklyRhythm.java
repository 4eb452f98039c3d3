package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * When customers come and vans drive.
 *
 * @param dayStart the minute after midnight at which each planning day begins
 * @param dayProfile shares of equal bands from midnight, which sum to 1
 * @param weekProfile factors from Monday, with mean 1
 */
@Schema(name = "Rhythm")
public record WeeklyRhythm(
    String timeZone,
    LocalDate startDate,
    int dayStart,
    List<Double> dayProfile,
    List<Double> weekProfile,
    List<DayOfWeek> workingDays) {}
