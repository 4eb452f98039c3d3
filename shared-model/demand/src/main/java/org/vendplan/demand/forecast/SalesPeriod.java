package org.vendplan.demand.forecast;

import java.time.LocalDate;
import org.vendplan.domain.network.Season;

/**
 * The shortest time for which a machine's sales are known: a day of a sales log, or the time
 * between two counts.
 *
 * @param day the epoch day in its middle
 * @param expected the sales at a level of 1, given what was on offer
 * @param concentration the share of one day's variation that is left in its total: 1/n for n days
 */
record SalesPeriod(int day, double sold, double expected, double concentration) {
  /** The variance of its sales over their mean, at a level and a variance of the daily rate. */
  double dispersion(double level, double dailyVariance) {
    return 1 + dailyVariance * concentration * expected * level;
  }

  SalesPeriod inSeason(Season season) {
    double factor = season.factorOn(LocalDate.ofEpochDay(day));
    return new SalesPeriod(day, sold, expected * factor, concentration);
  }
}
