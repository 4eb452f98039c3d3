package org.vendplan.demand.observation;

import java.util.Arrays;
import java.util.List;

/**
 * A machine's period, cut into segments at each midnight and wherever a product's availability
 * changes, with what was sold in them.
 */
public final class SalesPanel {
  public final String machine;
  public final List<String> products;

  /** The minutes at which segments begin, and that at which the last ends. */
  public final double[] cuts;

  /** By segment, then product: 1 if it was on offer and a sale would be known, else 0. */
  public final byte[] watched;

  /** By product, the chance that it was out in each segment; empty if it never was. */
  public final float[][] out;

  public final SalesBySegment cells = new SalesBySegment();
  public final boolean[] withdrawn;
  public final ProductWithdrawalModel.Career[] careers;
  public final double[] unitsByHour = new double[24];

  SalesPanel(String machine, List<String> products, double[] cuts) {
    this.machine = machine;
    this.products = products;
    this.cuts = cuts;
    watched = new byte[products.size() * (cuts.length - 1)];
    out = new float[products.size()][];
    Arrays.fill(out, new float[0]);
    withdrawn = new boolean[products.size()];
    careers = new ProductWithdrawalModel.Career[products.size()];
  }

  public int size() {
    return products.size();
  }

  public int segments() {
    return cuts.length - 1;
  }

  public boolean isWatched(int product, int segment) {
    return watched[segment * out.length + product] > 0;
  }

  void watch(int product, int from, int to, boolean value) {
    for (int g = from; g < to; g++) {
      watched[g * out.length + product] = (byte) (value ? 1 : 0);
    }
  }

  /** The first segment that begins at this minute or later, or their number. */
  int segmentFrom(double minute) {
    int found = Arrays.binarySearch(cuts, minute);
    return Math.min(segments(), found < 0 ? -found - 1 : found);
  }

  float[] outOf(int product) {
    if (out[product].length == 0) {
      out[product] = new float[segments()];
    }
    return out[product];
  }

  public boolean hasStockouts() {
    return Arrays.stream(out).anyMatch(chances -> chances.length > 0);
  }
}
