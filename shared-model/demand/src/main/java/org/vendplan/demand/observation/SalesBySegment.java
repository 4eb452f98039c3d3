package org.vendplan.demand.observation;

import java.util.Arrays;
import java.util.BitSet;

/** The units that a machine's products sold, each in a range of segments. They come by product. */
public final class SalesBySegment {
  public int size;
  public int[] product = new int[16];
  public int[] from = new int[16];
  public int[] to = new int[16];
  public float[] units = new float[16];

  /** The cells in which the stock ended at an unknown time. */
  public final BitSet ranOut = new BitSet();

  void add(int ofProduct, int first, int end, double sold, boolean ended) {
    if (size == units.length) {
      resize(2 * size + 1);
    }
    product[size] = ofProduct;
    from[size] = first;
    to[size] = end;
    ranOut.set(size, ended);
    units[size++] = (float) sold;
  }

  void trim() {
    resize(size);
  }

  private void resize(int length) {
    product = Arrays.copyOf(product, length);
    from = Arrays.copyOf(from, length);
    to = Arrays.copyOf(to, length);
    units = Arrays.copyOf(units, length);
  }
}
