package org.vendplan.formats.table;

import java.util.Arrays;

/** A set of 64-bit hashes, at 11 to 22 bytes each, for finding repeats among millions of rows. */
public final class FingerprintSet {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
  private static final int SHARD_BITS = 8;

  /** Shards grow one at a time, so the set never needs twice its size. */
  private final long[][] shards = new long[1 << SHARD_BITS][8];

  private final int[] sizes = new int[1 << SHARD_BITS];

  /** Hashes a text. Passing the hash of earlier texts as the seed hashes the sequence. */
  public static long hash(String text, long seed) {
    long hash = (seed + 1) * GOLDEN_RATIO;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ (hash >>> 29) ^ text.charAt(i)) * GOLDEN_RATIO;
    }
    return (hash ^ (hash >>> 32)) * GOLDEN_RATIO;
  }

  public boolean contains(long fingerprint) {
    long[] slots = shards[(int) (fingerprint >>> (Long.SIZE - SHARD_BITS))];
    return slots[slotOf(slots, fingerprint == 0 ? 1 : fingerprint)] != 0;
  }

  /** False if it was there already. */
  public boolean add(long fingerprint) {
    int shard = (int) (fingerprint >>> (Long.SIZE - SHARD_BITS));
    if (!put(shards[shard], fingerprint == 0 ? 1 : fingerprint)) {
      return false;
    }
    if (++sizes[shard] > shards[shard].length / 4 * 3) {
      long[] larger = new long[2 * shards[shard].length];
      Arrays.stream(shards[shard]).filter(old -> old != 0).forEach(old -> put(larger, old));
      shards[shard] = larger;
    }
    return true;
  }

  /** Open addressing with linear probing; 0 marks a free slot. */
  private static int slotOf(long[] slots, long value) {
    int slot = (int) (value >>> 24) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != value) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static boolean put(long[] slots, long value) {
    int slot = slotOf(slots, value);
    boolean fresh = slots[slot] == 0;
    slots[slot] = value;
    return fresh;
  }
}
