package org.vendplan.domain.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Measured travel, in columns because a full table has a million rows. {@code from} and {@code to}
 * index {@code places}; a negative km means that there is no way.
 */
@Schema(name = "Roads")
public record RoadDistances(
    List<String> places, int[] from, int[] to, double[] km, double[] minutes) {
  public static final RoadDistances NONE =
      new RoadDistances(List.of(), new int[0], new int[0], new double[0], new double[0]);

  /** The rows whose two ends are both kept. */
  RoadDistances restrictedTo(Predicate<String> kept) {
    List<String> own = new ArrayList<>();
    int[] index = new int[places.size()];
    for (int place = 0; place < index.length; place++) {
      index[place] = kept.test(places.get(place)) ? own.size() : -1;
      if (index[place] >= 0) {
        own.add(places.get(place));
      }
    }
    int[] rows =
        IntStream.range(0, from.length)
            .filter(row -> index[from[row]] >= 0 && index[to[row]] >= 0)
            .toArray();
    return new RoadDistances(
        own,
        Arrays.stream(rows).map(row -> index[from[row]]).toArray(),
        Arrays.stream(rows).map(row -> index[to[row]]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> km[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> minutes[row]).toArray());
  }
}
