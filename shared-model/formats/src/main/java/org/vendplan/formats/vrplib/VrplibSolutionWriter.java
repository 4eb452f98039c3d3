package org.vendplan.formats.vrplib;

import java.util.List;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.value.NumberFormats;

/** Writes a VRPLIB solution, in which customers count from 1 and the depot is left out. */
public final class VrplibSolutionWriter {
  private VrplibSolutionWriter() {}

  public static String of(VrpInstance instance, List<List<Integer>> routes) {
    var text = new StringBuilder();
    for (int route = 0; route < routes.size(); route++) {
      text.append("Route #").append(route + 1).append(':');
      routes.get(route).forEach(stop -> text.append(' ').append(stop));
      text.append('\n');
    }
    double cost = Math.rint(instance.totalDistance(routes) * 100) / 100;
    return text + "Cost " + NumberFormats.plain(cost) + "\n";
  }
}
