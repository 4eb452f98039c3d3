package org.vendplan.simulation.customers;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Draws one of several outcomes from 32 random bits in constant time, by Walker's alias method. */
public final class AliasSampler {
  private final long[] keepBelow;
  private final int[] alias;

  /** The weights need not sum to 1. If all are 0, the outcomes are equally likely. */
  public AliasSampler(double[] weights) {
    int size = weights.length;
    double sum = Arrays.stream(weights).sum();
    double[] mass =
        Arrays.stream(weights).map(weight -> sum == 0 ? 1 : weight * size / sum).toArray();
    keepBelow = new long[size];
    alias = IntStream.range(0, size).toArray();
    Deque<Integer> light = new ArrayDeque<>();
    Deque<Integer> heavy = new ArrayDeque<>();
    IntStream.range(0, size).forEach(i -> (mass[i] < 1 ? light : heavy).push(i));
    while (!light.isEmpty() && !heavy.isEmpty()) {
      int small = light.pop();
      int large = heavy.pop();
      keepBelow[small] = (long) (mass[small] * 0x1p32);
      alias[small] = large;
      mass[large] -= 1 - mass[small];
      (mass[large] < 1 ? light : heavy).push(large);
    }
  }

  public int draw(int bits) {
    long scaled = Integer.toUnsignedLong(bits) * alias.length;
    int column = (int) (scaled >>> 32);
    return (scaled & 0xffffffffL) < keepBelow[column] ? column : alias[column];
  }
}
