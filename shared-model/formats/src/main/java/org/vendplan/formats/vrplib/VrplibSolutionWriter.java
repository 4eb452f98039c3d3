package org.vendplan.formats.vrplib;

import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.value.NumberFormats;

/** Writes a VRPLIB solution, in which customers count from 1 and the depot is left out. */
public final class VrplibSolutionWriter {
  private VrplibSolutionWriter() {}

  public static String of(VrpInstance instance, List<List<Integer>> routes) {
    StringBuilder text = new StringBuilder();
    for (int r = 0; r < routes.size(); r++) {
      text.append("Route #").append(r + 1).append(':');
      routes.get(r).forEach(stop -> text.append(' ').append(stop));
      text.append('\n');
    }
    return text.append("Cost ")
        .append(NumberFormats.plain(Math.rint(instance.totalDistance(routes) * 100) / 100))
        .append('\n')
        .toString();
  }
}
