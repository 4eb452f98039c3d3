package org.vendplan.simulation.world;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.MachineMarket;
import org.vendplan.domain.network.SlotLayout;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.SlotChange;

/**
 * A layout that waits for a machine's next visit.
 *
 * @param compartments those that the driver must handle to put it in
 * @param capacity the units that it holds, by product index
 */
record LayoutChange(int compartments, int[] capacity) {
  static LayoutChange between(
      MachineMarket market, Map<String, Integer> before, Map<String, Integer> after) {
    return new LayoutChange(
        CompartmentChange.compartmentsHandled(CompartmentChange.between(before, after)),
        market.capacityOf(market.byIndex(after)));
  }

  /** From what the machine's slots hold today. */
  static LayoutChange toSlots(MachineMarket market, SlotLayout after) {
    Machine machine = market.machine();
    return new LayoutChange(
        SlotChange.between(machine, SlotLayout.of(machine.slotsOrNone()), after).size(),
        market.withSlotLayout(after).capacityOf(market.byIndex(after.compartments())));
  }

  static LayoutChange readFrom(ByteBuffer in, MachineMarket market) {
    int compartments = in.getInt();
    int[] capacity = new int[market.size()];
    Arrays.setAll(capacity, product -> in.getInt());
    return new LayoutChange(compartments, capacity);
  }

  int sizeInBytes() {
    return Integer.BYTES * (1 + capacity.length);
  }

  void writeTo(ByteBuffer out) {
    out.putInt(compartments);
    Arrays.stream(capacity).forEach(out::putInt);
  }
}
