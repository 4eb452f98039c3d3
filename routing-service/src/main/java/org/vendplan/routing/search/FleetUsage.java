package org.vendplan.routing.search;

import java.util.stream.IntStream;

/** The vans of a solution: which are in use, of what type, and how far each drives. */
final class FleetUsage {
  final VanType[] types;
  final int[] type;
  final int[] stops;
  final double[] distance;

  /** All vans; the first {@link #used} are those with stops. */
  final int[] order;

  int used;
  double fixedCost;

  /** No van from this index on has ever had a stop. */
  int touched;

  private final int[] position;
  private final int[] inUse;

  FleetUsage(RoutingProblem problem) {
    types = problem.vans().toArray(VanType[]::new);
    int vans =
        (int) Math.min(problem.stops(), problem.vans().stream().mapToLong(VanType::count).sum());
    type = new int[vans];
    stops = new int[vans];
    distance = new double[vans];
    order = IntStream.range(0, vans).toArray();
    position = order.clone();
    inUse = new int[types.length];
  }

  VanType typeOf(int van) {
    return types[type[van]];
  }

  boolean hasSpare(int kind) {
    return used < order.length && hasUnused(kind);
  }

  boolean hasUnused(int kind) {
    return inUse[kind] < types[kind].count();
  }

  int spare() {
    return order[used];
  }

  /** Counts a stop in or out, and returns the change in cost. */
  double change(int van, int stopCount, double detour) {
    VanType kind = typeOf(van);
    double cost = detour * kind.distanceCost();
    distance[van] += detour;
    if (stops[van] == 0) {
      inUse[type[van]]++;
      place(van, used++);
      touched = Math.max(touched, used);
      cost += kind.fixedCost();
      fixedCost += kind.fixedCost();
    }
    stops[van] += stopCount;
    if (stops[van] == 0) {
      inUse[type[van]]--;
      place(van, --used);
      cost -= kind.fixedCost();
      fixedCost -= kind.fixedCost();
    }
    return cost;
  }

  /** Returns the change in cost. */
  double retype(int van, int kind) {
    VanType before = typeOf(van);
    double cost = 0;
    if (stops[van] > 0) {
      inUse[type[van]]--;
      inUse[kind]++;
      fixedCost += types[kind].fixedCost() - before.fixedCost();
      cost =
          types[kind].fixedCost()
              - before.fixedCost()
              + distance[van] * (types[kind].distanceCost() - before.distanceCost());
    }
    type[van] = kind;
    return cost;
  }

  private void place(int van, int index) {
    int other = order[index];
    order[position[van]] = other;
    position[other] = position[van];
    order[index] = van;
    position[van] = index;
  }
}
