package org.vendplan.formats.benchmark;

import java.util.List;
import org.vendplan.domain.benchmark.Instance;
import org.vendplan.formats.table.Decimals;

/** Writes a VRPLIB solution, in which customers count from 1 and the depot is left out. */
public final class SolutionFile {
  private SolutionFile() {}

  public static String of(Instance instance, List<List<Integer>> routes) {
    StringBuilder text = new StringBuilder();
    for (int r = 0; r < routes.size(); r++) {
      text.append("Route #").append(r + 1).append(':');
      routes.get(r).forEach(stop -> text.append(' ').append(stop));
      text.append('\n');
    }
    return text.append("Cost ")
        .append(Decimals.plain(Math.rint(instance.length(routes) * 100) / 100))
        .append('\n')
        .toString();
  }
}
