package org.vendplan.allocation.planning.profit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A local search for the assignment of products to slots that gains most, less a price for each
 * slot that changes. A rough value shortlists the moves, and the whole forecast decides between
 * them.
 */
final class SlotAssignmentSearch {
  private static final int SHORTLIST = 12;

  /** Among few products each bears much on the others, which the rough value misses. */
  private static final int SMALL_MACHINES_SHORTLIST = 48;

  /** Up to so many pairs of a slot and a product, restarting from each costs next to nothing. */
  private static final int FEW_PAIRS = 64;

  /** The restarts go on until each of so many of the best assignments found has had its turn. */
  private static final int RESTARTED_BEST = 4;

  private static final int NO_SLOT = -1;

  private final SlotChoices choices;
  private final RoomChangeValuation valuation;
  private final double changePrice;

  /** For each slot, the first that is just like it. */
  private final int[] firstAlike;

  /** {@code changePrice} is what a changed slot must earn a day. */
  SlotAssignmentSearch(SlotChoices choices, RoomChangeValuation valuation, double changePrice) {
    this.choices = choices;
    this.valuation = valuation;
    this.changePrice = changePrice;
    firstAlike =
        IntStream.range(0, choices.slots())
            .map(
                slot ->
                    IntStream.rangeClosed(0, slot)
                        .filter(other -> choices.areAlike(slot, other))
                        .findFirst()
                        .orElse(slot))
            .toArray();
  }

  int[] best(int[] start) {
    int[] best = descend(start);
    return choices.slots() * choices.products() <= FEW_PAIRS ? restartFromTheBest(best) : best;
  }

  /** The search of a large machine: moves until none pays. */
  int[] descend(int[] start) {
    return descend(start, NO_SLOT, SHORTLIST);
  }

  SlotScore score(int[] assignment) {
    SlotChoices.Shares shares = choices.sharesOf(assignment);
    return new SlotScore(
        choices.shortfall(shares),
        valuation.dailyGain(shares) - changePrice * choices.changesIn(assignment));
  }

  private int[] restartFromTheBest(int[] start) {
    List<int[]> bestFirst = new ArrayList<>(List.of(start));
    Set<String> restarted = new HashSet<>();
    while (true) {
      Optional<int[]> next =
          bestFirst.stream()
              .limit(RESTARTED_BEST)
              .filter(each -> !restarted.contains(Arrays.toString(each)))
              .findFirst();
      if (next.isEmpty()) {
        return bestFirst.get(0);
      }
      restarted.add(Arrays.toString(next.get()));
      restartFromEachPair(next.get()).forEach(found -> insertByScore(found, bestFirst));
    }
  }

  /**
   * One that scores the same as another is left out, as it is nearly always that one's mirror
   * image.
   */
  private void insertByScore(int[] found, List<int[]> bestFirst) {
    SlotScore score = score(found);
    int rank = (int) bestFirst.stream().takeWhile(other -> score(other).beats(score)).count();
    if (rank == bestFirst.size() || score.beats(score(bestFirst.get(rank)))) {
      bestFirst.add(rank, found);
    }
  }

  /**
   * Some changes pay only together. So each product is forced into each slot in turn, and the
   * others adapt.
   */
  private List<int[]> restartFromEachPair(int[] start) {
    List<int[]> found = new ArrayList<>();
    for (int slot = 0; slot < choices.slots(); slot++) {
      for (int product = SlotChoices.EMPTY; product < choices.products(); product++) {
        if (product != start[slot] && choices.allows(slot, product)) {
          int[] forced = start.clone();
          forced[slot] = product;
          int[] adapted = descend(forced, slot, SMALL_MACHINES_SHORTLIST);
          found.add(adapted);
          found.add(descend(adapted, NO_SLOT, SMALL_MACHINES_SHORTLIST));
        }
      }
    }
    return found;
  }

  private int[] descend(int[] start, int frozenSlot, int shortlist) {
    int[] present = start;
    while (true) {
      int[] best = present;
      SlotScore bestScore = score(present);
      for (int[] candidate :
          SlotMoveRanking.best(
              choices,
              valuation,
              present,
              distinctSlots(present, frozenSlot),
              changePrice,
              shortlist)) {
        SlotScore score = score(candidate);
        if (score.beats(bestScore)) {
          best = candidate;
          bestScore = score;
        }
      }
      if (Arrays.equals(best, present)) {
        return present;
      }
      present = best;
    }
  }

  /** Of slots that are alike and hold the same, one stands for all. */
  private int[] distinctSlots(int[] assignment, int frozenSlot) {
    Set<List<Integer>> seen = new HashSet<>();
    return IntStream.range(0, choices.slots())
        .filter(slot -> slot != frozenSlot && seen.add(List.of(firstAlike[slot], assignment[slot])))
        .toArray();
  }
}
