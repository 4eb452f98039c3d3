package org.vendplan.routing.search;

import java.util.SplittableRandom;

/** Random numbers for the search's inner loops: no division, and the same on every machine. */
record SearchRandom(SplittableRandom source) {
  SearchRandom(long seed) {
    this(new SplittableRandom(seed));
  }

  /** A whole number from 0 to just below the bound; 0 if the bound is 0. */
  int below(int bound) {
    return (int) (((source.nextLong() >>> 32) * bound) >>> 32);
  }

  double fraction() {
    return source.nextDouble();
  }

  boolean chance(double probability) {
    return fraction() < probability;
  }

  /** Exponentially distributed, with mean 1. */
  double exponential() {
    return -StrictMath.log(1 - fraction());
  }
}
