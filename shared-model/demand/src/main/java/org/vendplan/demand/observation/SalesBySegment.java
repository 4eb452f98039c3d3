package org.vendplan.demand.observation;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A machine's sales as parallel arrays, sorted by product. Each cell has the units that one product
 * sold in the segments from {@code from} up to but not including {@code to}.
 */
public final class SalesBySegment {
  public int size;
  public int[] product = new int[16];
  public int[] from = new int[16];
  public int[] to = new int[16];
  public float[] units = new float[16];

  /** The cells in which the stock ran out at an unknown time. */
  public final BitSet ranOut = new BitSet();

  void add(int productIndex, int fromSegment, int toSegment, double sold, boolean stockRanOut) {
    if (size == units.length) {
      resize(2 * size + 1);
    }
    product[size] = productIndex;
    from[size] = fromSegment;
    to[size] = toSegment;
    ranOut.set(size, stockRanOut);
    units[size++] = (float) sold;
  }

  void resize(int length) {
    product = Arrays.copyOf(product, length);
    from = Arrays.copyOf(from, length);
    to = Arrays.copyOf(to, length);
    units = Arrays.copyOf(units, length);
  }
}
