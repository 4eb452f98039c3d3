package org.vendplan.allocation.planning.profit;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.PriorityQueue;

/**
 * Ranks the moves from an assignment by a rough value. A move gives one slot another product; or
 * moves a product to another slot, and gives the one that it left another product.
 */
final class SlotMoveRanking {

  private final SlotChoices choices;
  private final int[] assignment;
  private final SlotChoices.Shares shares;
  private final RoomChangeValuation.RoughValue value;
  private final double changePrice;
  private final int wanted;

  /** The worst comes first, to be dropped. */
  private final PriorityQueue<RankedMove> shortlist =
      new PriorityQueue<>(comparing(RankedMove::score));

  private record RankedMove(int[] result, SlotScore score) {}

  private SlotMoveRanking(
      SlotChoices choices,
      RoomChangeValuation valuation,
      int[] assignment,
      double changePrice,
      int wanted) {
    this.choices = choices;
    this.assignment = assignment.clone();
    this.changePrice = changePrice;
    this.wanted = wanted;
    shares = choices.sharesOf(assignment);
    value = valuation.roughValueAround(shares);
  }

  /**
   * The assignments that so many of the most promising moves lead to. Only the given slots change.
   */
  static List<int[]> best(
      SlotChoices choices,
      RoomChangeValuation valuation,
      int[] assignment,
      int[] slots,
      double changePrice,
      int wanted) {
    var ranking = new SlotMoveRanking(choices, valuation, assignment, changePrice, wanted);
    for (int slot : slots) {
      ranking.offerEachProductFor(slot, new SlotScore(0, 0));
      for (int target : slots) {
        ranking.offerMovingProduct(slot, target);
      }
    }
    return ranking.shortlist.stream()
        .sorted(comparing(RankedMove::score).reversed())
        .map(RankedMove::result)
        .toList();
  }

  private void offerMovingProduct(int slot, int target) {
    int moved = assignment[slot];
    int displaced = assignment[target];
    if (moved != displaced && moved != SlotChoices.EMPTY && choices.allows(target, moved)) {
      offerEachProductFor(slot, put(target, moved));
      put(target, displaced);
    }
  }

  private void offerEachProductFor(int slot, SlotScore soFar) {
    int held = assignment[slot];
    for (int product = SlotChoices.EMPTY; product < choices.products(); product++) {
      if (product != held && choices.allows(slot, product)) {
        SlotScore score = soFar.plus(put(slot, product));
        if (shortlist.size() < wanted || score.compareTo(shortlist.element().score) > 0) {
          shortlist.add(new RankedMove(assignment.clone(), score));
        }
        if (shortlist.size() > wanted) {
          shortlist.remove();
        }
        put(slot, held);
      }
    }
  }

  /** Changes a slot, and returns what that adds to the score. */
  private SlotScore put(int slot, int product) {
    int before = assignment[slot];
    int installed = choices.installedIn(slot);
    int moreChanges = (product == installed ? 0 : 1) - (before == installed ? 0 : 1);
    assignment[slot] = product;
    return addRoom(slot, before, -1)
        .plus(addRoom(slot, product, 1))
        .plus(new SlotScore(0, -moreChanges * changePrice));
  }

  private SlotScore addRoom(int slot, int product, int sign) {
    if (product == SlotChoices.EMPTY) {
      return new SlotScore(0, 0);
    }
    int shortfallBefore = choices.shortfall(product, shares.slots()[product]);
    double valueBefore = valueOf(product);
    shares.slots()[product] += sign;
    shares.fullLevels()[product] += sign * choices.fullLevel(slot, product);
    shares.leastLevels()[product] += sign * choices.leastLevel(slot, product);
    return new SlotScore(
        choices.shortfall(product, shares.slots()[product]) - shortfallBefore,
        valueOf(product) - valueBefore);
  }

  private double valueOf(int product) {
    return value.perDay(product, shares.fullLevels()[product], shares.leastLevels()[product]);
  }
}
