package org.vendplan.allocation.planning.paper;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.planning.paper.RefillCycleModel.CycleScore;

/** Proves that the best layout offered so far is optimal, or finds a better one. */
final class LayoutBranchAndBound {
  /** Layouts scored times their products, for one interval: about a tenth of a second. */
  static final long WORK_LIMIT = 6_000_000;

  private final boolean minimisesLoss;
  private final long workLimit;
  private long work;
  private boolean proven = true;
  private double bestValue = Double.NEGATIVE_INFINITY;
  private @Nullable LayoutAndInterval best;

  record LayoutAndInterval(int[] layout, int interval) {}

  private record Branch(int compartments, double bound) {}

  private LayoutBranchAndBound(boolean minimisesLoss, long workLimit) {
    this.minimisesLoss = minimisesLoss;
    this.workLimit = workLimit;
  }

  /** Among the layouts that keep within the allowance. */
  static LayoutBranchAndBound forMostMargin(long workLimit) {
    return new LayoutBranchAndBound(false, workLimit);
  }

  static LayoutBranchAndBound forLeastLoss(long workLimit) {
    return new LayoutBranchAndBound(true, workLimit);
  }

  Optional<LayoutAndInterval> best() {
    return Optional.ofNullable(best);
  }

  /** False once a search has stopped at the work limit. */
  boolean isProven() {
    return proven;
  }

  boolean beatsBest(double value) {
    return value > (best == null ? bestValue : bestValue + 1e-9 * Math.abs(bestValue));
  }

  void offer(RefillCycleModel cycle, int[] layout) {
    CycleScore score = cycle.score(layout);
    double value = minimisesLoss ? -score.lostRevenue() : score.margin();
    if ((minimisesLoss || score.lostRevenue() <= cycle.allowance) && beatsBest(value)) {
      bestValue = value;
      best = new LayoutAndInterval(layout.clone(), cycle.interval);
    }
  }

  /** Searches one interval. A hill climb from the start comes first, so that bounds prune early. */
  void search(LagrangianBounds bounds, int[] start) {
    work = 0;
    offer(bounds.cycle, hillClimb(bounds.cycle, start.clone()));
    work = 0;
    branch(bounds, new int[start.length], 0, bounds.cycle.totalCompartments());
  }

  /** Moves single compartments while that helps: first into the allowance, then to more margin. */
  private int[] hillClimb(RefillCycleModel cycle, int[] layout) {
    double toleratedLoss = minimisesLoss ? Double.NEGATIVE_INFINITY : cycle.allowance;
    Comparator<CycleScore> byLoss = comparingDouble(s -> -Math.max(s.lostRevenue(), toleratedLoss));
    Comparator<CycleScore> quality = byLoss.thenComparingDouble(CycleScore::margin);
    CycleScore score = cycle.score(layout);
    for (boolean moved = true; moved && work < workLimit; ) {
      moved = false;
      for (int pair = 0; pair < layout.length * layout.length; pair++) {
        int from = pair / layout.length;
        int to = pair % layout.length;
        if (from != to && layout[from] > 1) {
          layout[from]--;
          layout[to]++;
          work += layout.length;
          CycleScore next = cycle.score(layout);
          if (quality.compare(next, score) > 0) {
            score = next;
            moved = true;
          } else {
            layout[from]++;
            layout[to]--;
          }
        }
      }
    }
    return layout;
  }

  /** Decides the product of this rank, with so many compartments left; the best bound first. */
  private void branch(LagrangianBounds bounds, int[] layout, int rank, int left) {
    if (rank == layout.length) {
      offer(bounds.cycle, layout);
      return;
    }
    if (work > workLimit) {
      proven = false;
      return;
    }
    int product = bounds.order[rank];
    int laterProducts = layout.length - rank - 1;
    var branches = new ArrayList<Branch>();
    for (int k = laterProducts == 0 ? left : 1; k <= left - laterProducts; k++) {
      layout[product] = k;
      work += layout.length;
      CycleScore score = bounds.cycle.score(layout);
      double bound =
          minimisesLoss
              ? -bounds.minLostRevenue(score, rank + 1, left - k)
              : bounds.maxMargin(score, rank + 1, left - k);
      if (beatsBest(bound)) {
        branches.add(new Branch(k, bound));
      }
    }
    branches.sort(comparingDouble(branch -> -branch.bound()));
    for (Branch next : branches) {
      if (beatsBest(next.bound())) {
        layout[product] = next.compartments();
        branch(bounds, layout, rank + 1, left - next.compartments());
      }
    }
    layout[product] = 0;
  }
}
