package org.vendplan.allocation.planning.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Branch and bound over layouts. It certifies the best one offered so far, or improves on it. */
final class LayoutBranchAndBound {
  /** Layouts scored times their products, for one interval: about a tenth of a second. */
  static final long WORK_LIMIT = 6_000_000;

  private final boolean leastLoss;
  private final long workLimit;
  private long work;
  private boolean proven = true;
  private double value = Double.NEGATIVE_INFINITY;
  private @Nullable LayoutAndInterval best;

  /** Compartments by product, and the days between refills. */
  record LayoutAndInterval(int[] compartments, int interval) {}

  private record Branch(int compartments, double bound) {}

  private LayoutBranchAndBound(boolean leastLoss, long workLimit) {
    this.leastLoss = leastLoss;
    this.workLimit = workLimit;
  }

  static LayoutBranchAndBound forMostMargin(long workLimit) {
    return new LayoutBranchAndBound(false, workLimit);
  }

  static LayoutBranchAndBound forLeastLoss(long workLimit) {
    return new LayoutBranchAndBound(true, workLimit);
  }

  Optional<LayoutAndInterval> best() {
    return Optional.ofNullable(best);
  }

  boolean isProven() {
    return proven;
  }

  boolean couldGain(double bound) {
    return best == null ? bound > value : bound > value + 1e-9 * Math.abs(value);
  }

  void offer(RefillCycleModel cycle, int[] compartments) {
    RefillCycleModel.CycleScore score = cycle.score(compartments);
    double offered = leastLoss ? -score.lost() : score.margin();
    if ((leastLoss || score.lost() <= cycle.allowance) && couldGain(offered)) {
      value = offered;
      best = new LayoutAndInterval(compartments.clone(), cycle.interval);
    }
  }

  /** Moves single compartments while that helps: first into the allowance, then to more margin. */
  void climb(RefillCycleModel cycle, int[] start) {
    int[] layout = start.clone();
    Comparator<RefillCycleModel.CycleScore> better =
        Comparator.<RefillCycleModel.CycleScore>comparingDouble(
                s -> leastLoss ? -s.lost() : -Math.max(s.lost(), cycle.allowance))
            .thenComparingDouble(RefillCycleModel.CycleScore::margin);
    RefillCycleModel.CycleScore score = cycle.score(layout);
    work = 0;
    for (boolean moved = true; moved && work < workLimit; ) {
      moved = false;
      for (int pair = 0; pair < layout.length * layout.length; pair++) {
        int from = pair / layout.length;
        int to = pair % layout.length;
        if (from != to && layout[from] > 1) {
          layout[from]--;
          layout[to]++;
          work += layout.length;
          RefillCycleModel.CycleScore next = cycle.score(layout);
          if (better.compare(next, score) > 0) {
            score = next;
            moved = true;
          } else {
            layout[from]++;
            layout[to]--;
          }
        }
      }
    }
    offer(cycle, layout);
  }

  void exhaust(LagrangianBounds bounds) {
    work = 0;
    branch(bounds, new int[bounds.order.length], 0, bounds.cycle().market.machine().compartments());
  }

  private void branch(LagrangianBounds bounds, int[] layout, int place, int left) {
    if (place == layout.length) {
      offer(bounds.cycle(), layout);
      return;
    }
    if (work > workLimit) {
      proven = false;
      return;
    }
    int product = bounds.order[place];
    int others = layout.length - place - 1;
    List<Branch> branches = new ArrayList<>();
    for (int k = others == 0 ? left : 1; k <= left - others; k++) {
      layout[product] = k;
      work += layout.length;
      RefillCycleModel.CycleScore score = bounds.cycle().score(layout);
      double bound =
          leastLoss
              ? -bounds.lost(score, place + 1, left - k)
              : bounds.margin(score, place + 1, left - k);
      if (couldGain(bound)) {
        branches.add(new Branch(k, bound));
      }
    }
    branches.sort(Comparator.comparingDouble(branch -> -branch.bound()));
    for (Branch next : branches) {
      if (couldGain(next.bound())) {
        layout[product] = next.compartments();
        branch(bounds, layout, place + 1, left - next.compartments());
      }
    }
    layout[product] = 0;
  }
}
