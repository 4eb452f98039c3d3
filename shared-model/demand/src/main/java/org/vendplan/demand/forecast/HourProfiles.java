package org.vendplan.demand.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.demand.observation.SalesPanel;

/** Gives a site its own hours, where its sales log clearly departs from the usual ones. */
final class HourProfiles {
  /** Twice the 99.9% point of χ² with 23 degrees of freedom, as customers come in groups. */
  private static final double CRITICAL = 100;

  private HourProfiles() {}

  /** The usual profile has 24 bands, or one. */
  static List<Double> of(List<SalesPanel> site, List<Double> usual) {
    double[] units = new double[24];
    site.forEach(panel -> Arrays.setAll(units, h -> units[h] + Math.max(0, panel.unitsByHour[h])));
    double total = Arrays.stream(units).sum();
    double[] prior = new double[24];
    Arrays.setAll(prior, hour -> usual.size() == 24 ? usual.get(hour) : 1.0 / 24);
    double chiSquare = 0;
    for (int hour = 0; hour < 24; hour++) {
      double gap = units[hour] - prior[hour] * total;
      chiSquare += gap * gap / Math.max(1, prior[hour] * total);
    }
    if (chiSquare < CRITICAL) {
      return usual;
    }
    double byChance = 23 / chiSquare;
    return IntStream.range(0, 24)
        .mapToObj(hour -> byChance * prior[hour] + (1 - byChance) * units[hour] / total)
        .toList();
  }
}
