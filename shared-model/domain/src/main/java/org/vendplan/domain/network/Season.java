package org.vendplan.domain.network;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/**
 * How demand moves through the year.
 *
 * @param months twelve factors on demand, for the middle of each month from January; dates between
 *     are interpolated
 */
public record Season(List<Double> months) {
  public static final Season FLAT = new Season(Collections.nCopies(12, 1.0));

  private static final double DAYS_PER_YEAR = 365.2425;

  public double factorOn(LocalDate date) {
    double position = date.toEpochDay() / DAYS_PER_YEAR * 12 - 0.5;
    long earlier = (long) Math.floor(position);
    double from = months.get(Math.floorMod(earlier, 12));
    double to = months.get(Math.floorMod(earlier + 1, 12));
    return from + (position - earlier) * (to - from);
  }
}
