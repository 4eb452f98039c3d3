package org.vendplan.intake.backtest;

import static java.time.temporal.ChronoUnit.DAYS;
import static org.vendplan.formats.results.FigureFormats.count;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.TreeMap;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.formats.file.InputLimits;
import org.vendplan.formats.value.NumberFormats;
import org.vendplan.intake.network.NetworkSalesLog;

/**
 * Where a sales log is cut in two: plans know the dates before {@code start}, and the rest is
 * replayed.
 *
 * @param logStart the date of the log's first sale
 * @param end the date of its last
 */
public record BacktestPeriod(LocalDate logStart, LocalDate start, LocalDate end) {
  /** A plan must have seen each weekday. */
  private static final int MIN_HISTORY_DAYS = 7;

  /** The log's last days. Refuses a network without a log, or with one that is too short. */
  public static BacktestPeriod lastDaysOf(Path network, int days) throws IOException {
    var unitsByDate = new TreeMap<LocalDate, Double>();
    String file =
        NetworkSalesLog.forEachSale(
            network,
            sale ->
                unitsByDate.merge(
                    sale.time().toLocalDate(), Math.max(0, sale.units()), Double::sum));
    LocalDate end = unitsByDate.lastKey();
    var period = new BacktestPeriod(unitsByDate.firstKey(), end.minusDays(days - 1L), end);
    if (period.historyDays() < MIN_HISTORY_DAYS) {
      throw new BadInputException(InputProblem.in(file, period.whyTooShort(days)));
    }
    double units = unitsByDate.tailMap(period.start).values().stream().mapToDouble(u -> u).sum();
    if (units > InputLimits.ROWS) {
      String limit = NumberFormats.grouped(InputLimits.ROWS);
      String cause = "sells more than " + limit + " units in its last " + count(days, "day");
      throw new BadInputException(InputProblem.in(file, cause + ", which is too many to replay"));
    }
    return period;
  }

  public long historyDays() {
    return DAYS.between(logStart, start);
  }

  private String whyTooShort(int days) {
    long length = historyDays() + days;
    long mostDays = length - MIN_HISTORY_DAYS;
    return "covers %s, from %s to %s, which is too short to replay %s and plan from at least %s before them%s"
        .formatted(
            count(length, "day"),
            logStart,
            end,
            count(days, "day"),
            MIN_HISTORY_DAYS,
            mostDays < 1 ? "" : "; choose --days " + mostDays + " or fewer");
  }
}
