package org.vendplan.allocation.operation.sheets;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineSlot;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.operation.SlotChange;
import org.vendplan.domain.operation.SlotsAtStop;
import org.vendplan.domain.route.PickLine;

/**
 * Shares each product's line of a pick list among its slots, so that they look evenly full and add
 * up to it.
 */
final class SlotPickSplitter {
  private final Machine machine;
  private final SlotsAtStop visit;
  private final double minFill;
  private final Map<String, SlotChange> changeBySlot;

  private SlotPickSplitter(Machine machine, SlotsAtStop visit, double minFill) {
    this.machine = machine;
    this.visit = visit;
    this.minFill = minFill;
    changeBySlot = visit.changes().stream().collect(toMap(SlotChange::slot, change -> change));
  }

  /**
   * In the machine's order. A slot that changes has a line for its old product, and then one for
   * its new one.
   */
  static List<SlotPick> split(
      Machine machine, SlotsAtStop visit, List<PickLine> picks, Network network) {
    var splitter = new SlotPickSplitter(machine, visit, network.settings().minFillOrZero());
    Map<String, Product> listed = network.productsByName();
    Map<String, SlotPick> bySlot = new HashMap<>();
    for (PickLine pick : picks) {
      splitter
          .share(pick, requireNonNull(listed.get(pick.product())))
          .forEach(line -> bySlot.put(line.slot(), line));
    }
    return machine.slotsOrNone().stream()
        .flatMap(slot -> splitter.linesOf(slot, bySlot.get(slot.code())))
        .toList();
  }

  private Stream<SlotPick> linesOf(MachineSlot slot, @Nullable SlotPick toFill) {
    String code = slot.code();
    Stream<SlotPick> outgoing =
        Stream.ofNullable(changeBySlot.get(code))
            .flatMap(change -> Stream.ofNullable(change.from()))
            .map(
                product ->
                    new SlotPick(
                        code, product, visit.expectedOut().getOrDefault(code, 0), 0, 0, true));
    Stream<SlotPick> staying =
        Stream.ofNullable(visit.layout().productIn(slot))
            .map(
                product -> requireNonNullElse(toFill, new SlotPick(code, product, 0, 0, 0, false)));
    return Stream.concat(outgoing, staying);
  }

  private List<SlotPick> share(PickLine pick, Product product) {
    List<MachineSlot> slots =
        machine.slotsOrNone().stream()
            .filter(slot -> product.name().equals(visit.layout().productIn(slot)))
            .toList();
    int[] full = slots.stream().mapToInt(slot -> slot.fullLevelFor(product, machine)).toArray();
    int[] least =
        slots.stream().mapToInt(slot -> slot.leastLevelFor(product, machine, minFill)).toArray();
    int[] roomForStock =
        slots.stream()
            .mapToInt(
                slot ->
                    changeBySlot.containsKey(slot.code()) ? 0 : slot.capacityFor(product, machine))
            .toArray();
    int[] roomUpToPar =
        IntStream.range(0, full.length).map(i -> Math.min(full[i], roomForStock[i])).toArray();
    int[] stock = spread((int) Math.round(pick.stock()), List.of(roomUpToPar, roomForStock));
    // A level covers what the slot holds already before another slot gets more.
    int[] covering =
        IntStream.range(0, full.length).map(i -> Math.min(full[i], stock[i])).toArray();
    int[] levels = spread(pick.fillTo(), List.of(least, covering, full));
    int[] missing = IntStream.range(0, full.length).map(i -> levels[i] - stock[i]).toArray();
    int[] packed = spread(pick.packed(), List.of(missing, levels));
    return IntStream.range(0, full.length)
        .mapToObj(
            i ->
                new SlotPick(
                    slots.get(i).code(), product.name(), stock[i], packed[i], levels[i], false))
        .toList();
  }

  /**
   * Hands out units up to each set of limits in turn, always to the slot that is furthest from its
   * limit.
   */
  private static int[] spread(int units, List<int[]> limitsInTurn) {
    int[] given = new int[limitsInTurn.get(0).length];
    int left = units;
    for (int[] limits : limitsInTurn) {
      for (; left > 0; left--) {
        Optional<Integer> emptiest =
            IntStream.range(0, given.length)
                .filter(i -> given[i] < limits[i])
                .boxed()
                .min(comparingDouble(i -> (given[i] + 0.5) / limits[i]));
        if (emptiest.isEmpty()) {
          break;
        }
        given[emptiest.get()]++;
      }
    }
    return given;
  }
}
