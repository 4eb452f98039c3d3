package org.vendplan.simulation.world;

import static org.vendplan.domain.network.DailyHours.MINUTES_PER_DAY;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.network.MachineMarket;

/** One machine's stock by product index, and its expiry times in minutes since day 1 began. */
final class MachineInventory {
  final MachineMarket market;

  /** Units for sale. One more entry, always 0, stands for every choice that cannot be met. */
  final int[] units;

  /** Units past their shelf life, which stay in the machine until the next visit. */
  final int[] expired;

  /** The plan's layout, until the first visit puts it in; null if the machine has it already. */
  @Nullable LayoutChange pendingChange;

  /** Oldest first. A sale lowers only {@link #units}, until {@link #updateBatches} catches up. */
  private final List<PerishableBatch> batches = new ArrayList<>();

  private record PerishableBatch(int product, double expires, int units) {}

  MachineInventory(MachineMarket market) {
    this.market = market;
    units = new int[market.size() + 1];
    expired = new int[market.size()];
  }

  /** Shelf life counts from the minute of delivery. */
  void add(int product, int count, double minute) {
    units[product] += count;
    double expires = minute + market.shelfLife()[product] * MINUTES_PER_DAY;
    if (count > 0 && Double.isFinite(expires)) {
      batches.add(new PerishableBatch(product, expires, count));
    }
  }

  double nextExpiry() {
    double next = Double.POSITIVE_INFINITY;
    for (PerishableBatch batch : batches) {
      next = Math.min(next, batch.expires());
    }
    return next;
  }

  /** Takes the sold units from the oldest batches, and expires the batches due by this minute. */
  void updateBatches(double minute) {
    if (batches.isEmpty()) {
      return;
    }
    // The oldest units sell first, so those that are left belong to the newest batches.
    int[] unassigned = units.clone();
    for (int b = batches.size() - 1; b >= 0; b--) {
      PerishableBatch batch = batches.get(b);
      int left = Math.min(batch.units(), unassigned[batch.product()]);
      unassigned[batch.product()] -= left;
      if (left == 0 || batch.expires() <= minute) {
        units[batch.product()] -= left;
        expired[batch.product()] += left;
        batches.remove(b);
      } else if (left < batch.units()) {
        batches.set(b, new PerishableBatch(batch.product(), batch.expires(), left));
      }
    }
  }

  Map<String, Integer> unitsByName() {
    return market.byName(units);
  }

  int sizeInBytes() {
    return 8 * market.size() + 4 + 16 * batches.size();
  }

  void writeTo(ByteBuffer out) {
    for (int i = 0; i < market.size(); i++) {
      out.putInt(units[i]).putInt(expired[i]);
    }
    out.putInt(batches.size());
    for (PerishableBatch batch : batches) {
      out.putInt(batch.product()).putDouble(batch.expires()).putInt(batch.units());
    }
  }

  void readFrom(ByteBuffer in) {
    for (int i = 0; i < market.size(); i++) {
      units[i] = in.getInt();
      expired[i] = in.getInt();
    }
    for (int count = in.getInt(); count > 0; count--) {
      batches.add(new PerishableBatch(in.getInt(), in.getDouble(), in.getInt()));
    }
  }
}
