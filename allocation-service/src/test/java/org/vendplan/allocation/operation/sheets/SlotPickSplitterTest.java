package org.vendplan.allocation.operation.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vendplan.domain.NetworkFixture.slot;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.operation.SlotsAtStop;
import org.vendplan.domain.route.PickLine;

class SlotPickSplitterTest {
  private final NetworkFixture fixture =
      new NetworkFixture()
          .product("cola", 2, 1)
          .product("tea", 2, 1)
          .machine("M", 1, 0, 3, 10, 1, 1);

  private List<SlotPick> split(
      List<SlotChange> changes, Map<String, Integer> out, PickLine... picks) {
    Machine machine = fixture.machines.get(0);
    return SlotPickSplitter.split(
        machine,
        new SlotsAtStop(machine.slotLayout(), changes, out),
        List.of(picks),
        fixture.network());
  }

  @Test
  void fillsSlotsOfDifferentDepthsToTheSameShareInTheMachinesOrder() {
    fixture.slots(slot("1", "cola", 6), slot("2", "tea", 5), slot("3", "cola", 12));

    assertThat(
            split(
                List.of(), Map.of(), new PickLine("cola", 3, 12, 15), new PickLine("tea", 1, 4, 5)))
        .containsExactly(
            new SlotPick("1", "cola", 1, 4, 5, false),
            new SlotPick("2", "tea", 1, 4, 5, false),
            new SlotPick("3", "cola", 2, 8, 10, false));
  }

  @Test
  void takesTheOldProductOutOfAChangedSlotAndFillsThatFromEmpty() {
    fixture.slots(slot("1", "cola", 10), slot("2", "cola", 10));

    assertThat(
            split(
                List.of(new SlotChange("2", "tea", "cola")),
                Map.of("2", 3),
                new PickLine("cola", 7, 13, 20)))
        .containsExactly(
            new SlotPick("1", "cola", 7, 3, 10, false),
            new SlotPick("2", "tea", 3, 0, 0, true),
            new SlotPick("2", "cola", 0, 10, 10, false));
  }

  @Test
  void alwaysAddsUpToTheProductsLineAndKeepsEachSlotsLimits() {
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] depths = random.ints(random.nextInt(1, 6), 1, 16).toArray();
      fixture.minFill = 0.4;
      fixture.slots(
          IntStream.range(0, depths.length)
              .mapToObj(i -> slot("S" + i, "cola", depths[i]))
              .toArray(MachineSlot[]::new));
      int least = IntStream.of(depths).map(depth -> (2 * depth + 4) / 5).sum();
      int level = random.nextInt(least, IntStream.of(depths).sum() + 1);
      var pick = new PickLine("cola", random.nextInt(level + 1), random.nextInt(level + 1), level);

      List<SlotPick> lines = split(List.of(), Map.of(), pick);

      assertThat(lines.stream().mapToInt(SlotPick::fillTo).sum()).isEqualTo(level);
      assertThat(lines.stream().mapToInt(SlotPick::packed).sum()).isEqualTo(pick.packed());
      assertThat(lines.stream().mapToLong(SlotPick::expected).sum()).isEqualTo((long) pick.stock());
      for (int i = 0; i < depths.length; i++) {
        assertThat(lines.get(i).fillTo())
            .isBetween((2 * depths[i] + 4) / 5, depths[i])
            .isGreaterThanOrEqualTo(lines.get(i).packed());
      }
    }
  }

  @Test
  void expectsNoMoreInASlotThanItsPar() {
    fixture.slots(
        new MachineSlot("1", "cola", 10, false, 6, null, "", null, false), slot("2", "cola", 10));

    assertThat(split(List.of(), Map.of(), new PickLine("cola", 14, 2, 16)))
        .containsExactly(
            new SlotPick("1", "cola", 5, 1, 6, false), new SlotPick("2", "cola", 9, 1, 10, false));
  }
}
