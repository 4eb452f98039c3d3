package org.vendplan.allocation.planning.profit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineSlot;

/**
 * Holds the search against trying every assignment, on machines with substitution, shelf lives and
 * uncertain tastes.
 */
class SlotAssignmentSearchTest {
  private static final int MACHINES = 400;

  @Test
  void equalsExhaustiveSearch() {
    int changed = 0;
    for (int seed = 1; seed <= MACHINES; seed++) {
      var trial = new SlotTrial(seed);
      int[] found = trial.search.best(trial.choices.start());
      SlotScore best = trial.bestOfAll();

      assertThat(trial.isPossible(found)).as("seed %d", seed).isTrue();
      assertThat(trial.score(found).shortfall()).as("seed %d", seed).isEqualTo(best.shortfall());
      assertThat(trial.score(found).dailyGain())
          .as("seed %d", seed)
          .isCloseTo(best.dailyGain(), within(1e-7));
      changed += Arrays.equals(found, trial.choices.start()) ? 0 : 1;
    }
    assertThat(changed)
        .as("machines at which there was something to find")
        .isGreaterThan(MACHINES / 2);
  }

  /** A large machine gets no restarts. */
  @Test
  void findsNearlyAllOfTheGainWithoutRestarts() {
    double found = 0;
    double possible = 0;
    for (int seed = 1; seed <= MACHINES / 4; seed++) {
      var trial = new SlotTrial(seed);
      double atStart = trial.score(trial.choices.start()).dailyGain();
      found += trial.score(trial.search.descend(trial.choices.start())).dailyGain() - atStart;
      possible += trial.bestOfAll().dailyGain() - atStart;
    }
    assertThat(found / possible).isGreaterThan(0.99);
  }

  /**
   * It reads the rules from the machine itself, and shares only the value of a layout with the
   * search.
   */
  private static final class SlotTrial {
    final SlotChoices choices;
    final SlotAssignmentSearch search;
    private final MachineMarket market;
    private final List<MachineSlot> slots;
    private final RoomChangeValuation valuation;
    private final double changePrice;

    SlotTrial(int seed) {
      DepotTerritory territory = RandomSlotMachine.of(seed);
      market = territory.market("M");
      slots = market.machine().slotsOrNone();
      choices = new SlotChoices(market);
      changePrice = List.of(0.005, 0.03, 0.2).get(seed % 3);
      valuation =
          new RoomChangeValuation(
              market,
              territory.settings().costs(),
              2 + seed % 7,
              choices.sharesOf(choices.installed()));
      search = new SlotAssignmentSearch(choices, valuation, changePrice);
    }

    SlotScore bestOfAll() {
      return bestFrom(0, new int[slots.size()]);
    }

    private SlotScore bestFrom(int slot, int[] assignment) {
      if (slot == assignment.length) {
        return score(assignment);
      }
      List<SlotScore> scores = new ArrayList<>();
      for (int product = -1; product < market.size(); product++) {
        assignment[slot] = product;
        if (mayHold(slots.get(slot), product)) {
          scores.add(bestFrom(slot + 1, assignment));
        }
      }
      return Collections.max(scores);
    }

    boolean isPossible(int[] assignment) {
      return IntStream.range(0, assignment.length)
          .allMatch(slot -> mayHold(slots.get(slot), assignment[slot]));
    }

    private boolean mayHold(MachineSlot slot, int product) {
      int stated = slot.product() == null ? -1 : market.products().indexOf(slot.product());
      if (slot.locked()) {
        return product == stated;
      } else if (product < 0) {
        return stated < 0 || !mayHold(slot, stated);
      }
      List<String> fits = market.listed().get(product).fits();
      return !market.isBanned(product) && (fits == null || fits.contains(slot.kind()));
    }

    SlotScore score(int[] assignment) {
      var shares =
          new SlotChoices.Shares(
              new int[market.size()], new int[market.size()], new int[market.size()]);
      int changes = 0;
      for (int i = 0; i < assignment.length; i++) {
        MachineSlot slot = slots.get(i);
        String name = assignment[i] < 0 ? null : market.products().get(assignment[i]);
        boolean stays = Objects.equals(name, slot.product());
        changes += stays ? 0 : 1;
        if (name != null) {
          int full = stays && slot.par() != null ? slot.par() : slot.capacity();
          shares.slots()[assignment[i]]++;
          shares.fullLevels()[assignment[i]] += full;
          shares.leastLevels()[assignment[i]] +=
              Math.min(full, (int) Math.ceil(market.room().minFill() * slot.capacity()));
        }
      }
      int missing =
          (int)
              market.indices().filter(i -> market.isRequired(i) && shares.slots()[i] == 0).count();
      return new SlotScore(missing, valuation.dailyGain(shares) - changePrice * changes);
    }
  }
}
