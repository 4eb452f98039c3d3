package org.vendplan.domain.network;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * When customers come and vans drive.
 *
 * @param startDate the date of day 1
 * @param dayStart the minute after midnight at which each planning day begins
 * @param dayProfile the shares of a day's demand in equal bands from midnight, which sum to 1
 * @param weekProfile a factor on demand for each weekday from Monday, with mean 1
 * @param workingDays the weekdays on which vans drive
 */
@Schema(name = "Rhythm")
public record WeeklyRhythm(
    String timeZone,
    LocalDate startDate,
    int dayStart,
    List<Double> dayProfile,
    List<Double> weekProfile,
    List<DayOfWeek> workingDays) {
  WeeklyRhythm withProfilesOf(MachineForecast forecast) {
    return new WeeklyRhythm(
        timeZone, startDate, dayStart, forecast.dayProfile(), forecast.weekProfile(), workingDays);
  }

  WeeklyRhythm startingOn(LocalDate date, ZoneId zone) {
    return new WeeklyRhythm(zone.getId(), date, dayStart, dayProfile, weekProfile, workingDays);
  }
}
