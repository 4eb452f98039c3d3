package org.vendplan.allocation.planning.profit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.SlotLayout;

/**
 * What may go into each of a machine's slots, and how much of it. An assignment is an array with a
 * product's index, or {@link #EMPTY}, for each slot.
 */
final class SlotChoices {
  static final int EMPTY = -1;

  private final MachineMarket market;
  private final List<MachineSlot> slots;
  private final int[] installed;

  // By slot, then product.
  private final int[][] fullLevel;
  private final int[][] leastLevel;
  private final boolean[][] allowed;

  // By product.
  private final int[] fewestSlots;
  private final int[] mostSlots;

  /** What an assignment gives each product, by its index. */
  record Shares(int[] slots, int[] fullLevels, int[] leastLevels) {}

  /** The market's own layout counts as the one that is installed. */
  SlotChoices(MachineMarket market) {
    this.market = market;
    Machine machine = market.machine();
    slots = machine.slotsOrNone();
    installed = assignmentOf(machine.slotLayout());
    Map<String, Integer> pinned = machine.pinsOrNone().pinnedProducts();
    fewestSlots =
        market
            .indices()
            .map(i -> pinned.getOrDefault(market.products().get(i), market.isRequired(i) ? 1 : 0))
            .toArray();
    mostSlots =
        market
            .indices()
            .map(i -> pinned.getOrDefault(market.products().get(i), slots.size()))
            .toArray();
    fullLevel = new int[slots.size()][market.size()];
    leastLevel = new int[slots.size()][market.size()];
    allowed = new boolean[slots.size()][market.size()];
    for (int s = 0; s < slots.size(); s++) {
      MachineSlot slot = slots.get(s);
      for (int i = 0; i < market.size(); i++) {
        Product product = market.listed().get(i);
        fullLevel[s][i] = slot.fullLevelFor(product, machine);
        leastLevel[s][i] = slot.leastLevelFor(product, machine, market.room().minFill());
        allowed[s][i] =
            slot.locked()
                ? product.name().equals(slot.product())
                : slot.takes(product) && !market.isBanned(i);
      }
    }
  }

  int slots() {
    return slots.size();
  }

  int products() {
    return market.size();
  }

  int installedIn(int slot) {
    return installed[slot];
  }

  int[] installed() {
    return installed.clone();
  }

  /** A slot is never emptied by choice, only where a rule drives out what it holds. */
  boolean allows(int slot, int product) {
    if (product != EMPTY) {
      return allowed[slot][product];
    } else if (slots.get(slot).locked()) {
      return slots.get(slot).product() == null;
    }
    int held = installed[slot];
    return held == EMPTY || !allowed[slot][held] || mostSlots[held] < slots.size();
  }

  /** The installed assignment without what may not stay, and with each locked slot's product. */
  int[] start() {
    return IntStream.range(0, slots())
        .map(
            slot -> {
              if (allows(slot, installed[slot])) {
                return installed[slot];
              }
              return allows(slot, EMPTY)
                  ? EMPTY
                  : market.products().indexOf(slots.get(slot).product());
            })
        .toArray();
  }

  int fullLevel(int slot, int product) {
    return fullLevel[slot][product];
  }

  int leastLevel(int slot, int product) {
    return leastLevel[slot][product];
  }

  /** How many slots a product has too few or too many, by the pins and requirements. */
  int shortfall(int product, int itsSlots) {
    return Math.max(0, fewestSlots[product] - itsSlots)
        + Math.max(0, itsSlots - mostSlots[product]);
  }

  int shortfall(Shares shares) {
    return market.indices().map(product -> shortfall(product, shares.slots[product])).sum();
  }

  int changesIn(int[] assignment) {
    return (int)
        IntStream.range(0, slots()).filter(slot -> assignment[slot] != installed[slot]).count();
  }

  Shares sharesOf(int[] assignment) {
    var shares = new Shares(new int[products()], new int[products()], new int[products()]);
    for (int slot = 0; slot < assignment.length; slot++) {
      int product = assignment[slot];
      if (product != EMPTY) {
        shares.slots[product]++;
        shares.fullLevels[product] += fullLevel[slot][product];
        shares.leastLevels[product] += leastLevel[slot][product];
      }
    }
    return shares;
  }

  /** Whether two slots are the same to every product, and began with the same one. */
  boolean areAlike(int one, int other) {
    return installed[one] == installed[other]
        && allows(one, EMPTY) == allows(other, EMPTY)
        && Arrays.equals(fullLevel[one], fullLevel[other])
        && Arrays.equals(leastLevel[one], leastLevel[other])
        && Arrays.equals(allowed[one], allowed[other]);
  }

  int[] assignmentOf(SlotLayout layout) {
    return slots.stream()
        .map(layout::productIn)
        .mapToInt(name -> name == null ? EMPTY : market.products().indexOf(name))
        .toArray();
  }

  SlotLayout layoutOf(int[] assignment) {
    Map<String, String> products = new LinkedHashMap<>();
    for (int slot = 0; slot < assignment.length; slot++) {
      if (assignment[slot] != EMPTY) {
        products.put(slots.get(slot).code(), market.products().get(assignment[slot]));
      }
    }
    return new SlotLayout(products);
  }
}
