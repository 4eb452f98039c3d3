package org.vendplan.simulation.customers;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Derives unrelated seeds from numbers and names. Seeded results depend on every bit of this. */
final class RandomSeeds {
  private RandomSeeds() {}

  static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }

  static long hash(String name) {
    long hash = 0;
    for (int i = 0; i < name.length(); i++) {
      hash = mix(hash + name.charAt(i));
    }
    return hash;
  }
}
