package org.vendplan.domain.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Measured travel between places, stored by column because a full table has a million rows. {@code
 * from} and {@code to} index {@code places}; a negative km means that there is no way.
 */
@Schema(name = "Roads")
public record RoadDistances(
    List<@MachineName String> places, int[] from, int[] to, double[] km, double[] minutes) {
  public static final RoadDistances NONE =
      new RoadDistances(List.of(), new int[0], new int[0], new double[0], new double[0]);

  /** The rows whose two ends are both kept. */
  RoadDistances restrictedTo(Predicate<String> isKept) {
    var kept = new ArrayList<String>();
    int[] newIndex = new int[places.size()];
    for (int place = 0; place < newIndex.length; place++) {
      newIndex[place] = isKept.test(places.get(place)) ? kept.size() : -1;
      if (newIndex[place] >= 0) {
        kept.add(places.get(place));
      }
    }
    IntPredicate joinsKeptPlaces = row -> newIndex[from[row]] >= 0 && newIndex[to[row]] >= 0;
    int[] rows = IntStream.range(0, from.length).filter(joinsKeptPlaces).toArray();
    return new RoadDistances(
        kept,
        Arrays.stream(rows).map(row -> newIndex[from[row]]).toArray(),
        Arrays.stream(rows).map(row -> newIndex[to[row]]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> km[row]).toArray(),
        Arrays.stream(rows).mapToDouble(row -> minutes[row]).toArray());
  }
}
