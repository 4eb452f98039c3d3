package org.vendplan.intake.network;

import static org.vendplan.formats.value.NumberFormats.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.network.RoadDistances;
import org.vendplan.formats.file.FileProblems;

/**
 * Warns of drives in metres, miles or seconds, which routing services give and which pass for km
 * and minutes.
 */
final class TravelUnitsCheck {
  private static final int SAMPLE_DRIVES = 2000;

  /** Roads wind, but not by this factor. */
  private static final double IMPOSSIBLE_DETOUR = 100;

  /** Slower than walking. */
  private static final double IMPOSSIBLE_KMH = 3;

  private static final double SHORTEST_KM = 0.2;

  private record Drive(String from, String to, double km, double minutes, double straightKm) {}

  private TravelUnitsCheck() {}

  static void warnOfOtherUnits(
      RoadDistances roads,
      ToDoubleBiFunction<String, String> straightKm,
      boolean measuredMinutes,
      FileProblems problems) {
    List<Drive> drives = new ArrayList<>();
    for (int i = 0; i < roads.km().length; i += 1 + roads.km().length / SAMPLE_DRIVES) {
      String from = roads.places().get(roads.from()[i]);
      String to = roads.places().get(roads.to()[i]);
      drives.add(
          new Drive(
              from, to, roads.km()[i], roads.minutes()[i], straightKm.applyAsDouble(from, to)));
    }
    drives.removeIf(drive -> drive.km <= 0 || drive.straightKm < SHORTEST_KM);
    if (drives.isEmpty()) {
      return;
    }
    Drive typical = median(drives, drive -> drive.km / drive.straightKm);
    boolean metres = typical.km > IMPOSSIBLE_DETOUR * typical.straightKm;
    String example =
        "from '%s' to '%s' it has %s km, between places %s km apart"
            .formatted(
                typical.from, typical.to, grouped(typical.km, 1), grouped(typical.straightKm, 1));
    if (metres) {
      problems.warn(
          null,
          "km",
          "looks like metres: "
              + example
              + "; if so, head the column metres, or in a matrix divide by 1,000");
    } else if (typical.km < 0.95 * typical.straightKm) {
      problems.warn(
          null,
          "km",
          "is shorter than a straight line: " + example + "; if it holds miles, multiply by 1.609");
    }
    Drive paced = median(drives, drive -> drive.km / drive.minutes);
    double km = paced.km / (metres ? 1000 : 1);
    if (km / paced.minutes * 60 < IMPOSSIBLE_KMH && measuredMinutes) {
      problems.warn(
          null,
          "minutes",
          "looks like seconds: "
              + grouped(km, 1)
              + " km take "
              + grouped(paced.minutes, 0)
              + " minutes; if so, head the column seconds");
    }
  }

  private static Drive median(List<Drive> drives, ToDoubleFunction<Drive> measure) {
    return drives.stream()
        .sorted(Comparator.comparingDouble(measure))
        .toList()
        .get(drives.size() / 2);
  }
}
