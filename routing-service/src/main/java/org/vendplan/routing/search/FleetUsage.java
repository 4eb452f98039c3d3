package org.vendplan.routing.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which vans a solution uses, of what type each is, and how far it drives. */
final class FleetUsage {
  final VanType[] types;

  // By van.
  final int[] typeIndex;
  final int[] stopCount;
  private final double[] distance;
  private final int[] positionInVans;

  /** All vans, of which the first {@link #usedCount} have stops. */
  final int[] vans;

  int usedCount;
  double fixedCost;

  /** Vans with this number or a higher one have never had a stop. */
  int everUsedCount;

  private final int[] usedCountByType;

  FleetUsage(RoutingProblem problem) {
    types = problem.vanTypes().toArray(VanType[]::new);
    long available = Arrays.stream(types).mapToLong(VanType::count).sum();
    vans = IntStream.range(0, (int) Math.min(problem.stops(), available)).toArray();
    positionInVans = vans.clone();
    typeIndex = new int[vans.length];
    stopCount = new int[vans.length];
    distance = new double[vans.length];
    usedCountByType = new int[types.length];
  }

  VanType typeOf(int van) {
    return types[typeIndex[van]];
  }

  /** Whether one more van can go on the road, with this type. */
  boolean canAddVan(int type) {
    return usedCount < vans.length && hasSpareOfType(type);
  }

  boolean hasSpareOfType(int type) {
    return usedCountByType[type] < types[type].count();
  }

  int nextIdleVan() {
    return vans[usedCount];
  }

  /** Counts a stop into (+1) or out of (-1) a van's day, and returns the change in cost. */
  double addStops(int van, int stops, double detour) {
    VanType type = typeOf(van);
    int vansAdded = stopCount[van] == 0 ? 1 : stopCount[van] + stops == 0 ? -1 : 0;
    stopCount[van] += stops;
    distance[van] += detour;
    if (vansAdded != 0) {
      moveTo(van, vansAdded > 0 ? usedCount++ : --usedCount);
      everUsedCount = Math.max(everUsedCount, usedCount);
      usedCountByType[typeIndex[van]] += vansAdded;
      fixedCost += vansAdded * type.fixedCost();
    }
    return detour * type.distanceCost() + vansAdded * type.fixedCost();
  }

  /** Returns the change in cost. */
  double changeType(int van, int type) {
    int oldType = typeIndex[van];
    typeIndex[van] = type;
    if (stopCount[van] == 0) {
      return 0;
    }
    usedCountByType[oldType]--;
    usedCountByType[type]++;
    double extraFixed = types[type].fixedCost() - types[oldType].fixedCost();
    fixedCost += extraFixed;
    return extraFixed
        + distance[van] * (types[type].distanceCost() - types[oldType].distanceCost());
  }

  private void moveTo(int van, int position) {
    int displaced = vans[position];
    vans[positionInVans[van]] = displaced;
    positionInVans[displaced] = positionInVans[van];
    vans[position] = van;
    positionInVans[van] = position;
  }
}
