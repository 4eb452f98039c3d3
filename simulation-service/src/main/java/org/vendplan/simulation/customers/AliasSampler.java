package org.vendplan.simulation.customers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws one of several outcomes from 32 random bits in constant time, by Walker's alias method. */
public final class AliasSampler {
  /** For each column, the chance of its own outcome rather than its alias, in units of 2^-32. */
  private final long[] threshold;

  private final int[] alias;

  /** The weights need not sum to 1. If all are 0, the outcomes are equally likely. */
  public AliasSampler(double[] weights) {
    int size = weights.length;
    double sum = Arrays.stream(weights).sum();
    double[] mass =
        Arrays.stream(weights).map(weight -> sum == 0 ? 1 : weight * size / sum).toArray();
    threshold = new long[size];
    alias = IntStream.range(0, size).toArray();
    var underfull = new ArrayDeque<Integer>();
    var overfull = new ArrayDeque<Integer>();
    IntStream.range(0, size).forEach(i -> (mass[i] < 1 ? underfull : overfull).push(i));
    while (!underfull.isEmpty() && !overfull.isEmpty()) {
      int small = underfull.pop();
      int large = overfull.pop();
      threshold[small] = (long) (mass[small] * 0x1p32);
      alias[small] = large;
      mass[large] -= 1 - mass[small];
      (mass[large] < 1 ? underfull : overfull).push(large);
    }
  }

  public int draw(int bits) {
    long scaled = Integer.toUnsignedLong(bits) * alias.length;
    int column = (int) (scaled >>> 32);
    return (scaled & 0xffffffffL) < threshold[column] ? column : alias[column];
  }
}
