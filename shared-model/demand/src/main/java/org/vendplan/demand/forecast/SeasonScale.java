package org.vendplan.demand.forecast;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Season;

/**
 * Moves a season's present height into the demand, so that the demand is that of the next weeks.
 */
final class SeasonScale {
  private static final int DAYS = 28;

  private SeasonScale() {}

  /** The season's mean in the four weeks after a date. */
  static double after(LocalDate date, Season season) {
    return IntStream.rangeClosed(1, DAYS).mapToDouble(d -> season.factorOn(date.plusDays(d))).sum()
        / DAYS;
  }

  static Season aboutOneAfter(LocalDate date, Season season) {
    double scale = after(date, season);
    return new Season(season.months().stream().map(month -> Digits.of(month / scale)).toList());
  }
}
