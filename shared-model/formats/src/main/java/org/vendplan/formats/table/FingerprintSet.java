package org.vendplan.formats.table;

import java.util.Arrays;

/** A set of 64-bit hashes, at 11 to 22 bytes each, for finding repeats among millions of rows. */
public final class FingerprintSet {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;
  private static final int SHARD_BITS = 8;

  /** Shards grow one at a time, so the set never needs twice its size. */
  private final long[][] shards = new long[1 << SHARD_BITS][8];

  private final int[] sizes = new int[1 << SHARD_BITS];

  /** The hash of a text that follows what the seed stands for. */
  public static long of(String text, long seed) {
    long hash = (seed + 1) * GOLDEN;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ (hash >>> 29) ^ text.charAt(i)) * GOLDEN;
    }
    return (hash ^ (hash >>> 32)) * GOLDEN;
  }

  /** False if it was there already. */
  public boolean add(long fingerprint) {
    int shard = (int) (fingerprint >>> (Long.SIZE - SHARD_BITS));
    if (!put(shards[shard], fingerprint == 0 ? 1 : fingerprint)) {
      return false;
    }
    if (++sizes[shard] > shards[shard].length / 4 * 3) {
      long[] larger = new long[2 * shards[shard].length];
      Arrays.stream(shards[shard]).filter(held -> held != 0).forEach(held -> put(larger, held));
      shards[shard] = larger;
    }
    return true;
  }

  private static boolean put(long[] slots, long value) {
    int slot = (int) (value >>> 24) & (slots.length - 1);
    while (slots[slot] != 0 && slots[slot] != value) {
      slot = (slot + 1) & (slots.length - 1);
    }
    boolean fresh = slots[slot] == 0;
    slots[slot] = value;
    return fresh;
  }
}
