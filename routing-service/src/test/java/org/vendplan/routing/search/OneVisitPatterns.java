package org.vendplan.routing.search;

import static java.util.Comparator.comparingDouble;

import java.util.stream.IntStream;

/** Each stop is visited on exactly one of its allowed days, and earns 1,000 whichever it is. */
record OneVisitPatterns(int days, int load, long... allowedDaysByStop) implements VisitPatterns {
  @Override
  public long best(int stop, double[] visitCosts) {
    return IntStream.range(0, days)
        .filter(
            day ->
                (allowedDaysByStop[stop - 1] >> day & 1) == 1 && Double.isFinite(visitCosts[day]))
        .boxed()
        .min(comparingDouble(day -> visitCosts[day]))
        .map(day -> 1L << day)
        .orElse(0L);
  }

  @Override
  public double margin(int stop, long pattern) {
    return 1000;
  }

  @Override
  public int load(int stop, long pattern, int day) {
    return load;
  }

  @Override
  public boolean isWorkday(int day) {
    return true;
  }
}
