package org.vendplan.simulation.world;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.network.MachineMarket;

/** What is in one machine, by the index of its market. */
final class MachineInventory {
  /** Units for sale. One more entry, always 0, stands for every choice that cannot be met. */
  final int[] units;

  /** Units past their shelf life, which stay until the next visit. */
  final int[] expired;

  /** Deliveries of perishable products, oldest first. They learn of sales in {@link #settle}. */
  private final List<PerishableBatch> batches = new ArrayList<>();

  private record PerishableBatch(int product, double expires, int units) {}

  MachineInventory(int products) {
    units = new int[products + 1];
    expired = new int[products];
  }

  void add(int product, int count, double expires) {
    units[product] += count;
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

  /** Takes what was sold from the oldest batches, then lets expire what is due by this minute. */
  void settle(double minute) {
    if (batches.isEmpty()) {
      return;
    }
    int[] unplaced = units.clone();
    for (int b = batches.size() - 1; b >= 0; b--) {
      PerishableBatch batch = batches.get(b);
      int left = Math.min(batch.units(), unplaced[batch.product()]);
      unplaced[batch.product()] -= left;
      if (left == 0 || batch.expires() <= minute) {
        units[batch.product()] -= left;
        expired[batch.product()] += left;
        batches.remove(b);
      } else if (left < batch.units()) {
        batches.set(b, new PerishableBatch(batch.product(), batch.expires(), left));
      }
    }
  }

  Map<String, Integer> named(MachineMarket market) {
    return market.byName(units);
  }

  int bytes() {
    return 8 * expired.length + 4 + 16 * batches.size();
  }

  void write(ByteBuffer out) {
    for (int i = 0; i < expired.length; i++) {
      out.putInt(units[i]).putInt(expired[i]);
    }
    out.putInt(batches.size());
    batches.forEach(
        batch -> out.putInt(batch.product()).putDouble(batch.expires()).putInt(batch.units()));
  }

  static MachineInventory read(ByteBuffer in, int products) {
    MachineInventory stock = new MachineInventory(products);
    for (int i = 0; i < products; i++) {
      stock.units[i] = in.getInt();
      stock.expired[i] = in.getInt();
    }
    for (int count = in.getInt(); count > 0; count--) {
      stock.batches.add(new PerishableBatch(in.getInt(), in.getDouble(), in.getInt()));
    }
    return stock;
  }
}
