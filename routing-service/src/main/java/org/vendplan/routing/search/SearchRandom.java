package org.vendplan.routing.search;

import java.util.SplittableRandom;

/** Random numbers for the hot loops: no division, and the same on every machine. */
final class SearchRandom {
  private final SplittableRandom random;

  SearchRandom(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  double unit() {
    return random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** With mean 1. */
  double exponential() {
    return -StrictMath.log(1 - random.nextDouble());
  }
}
