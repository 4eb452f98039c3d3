package org.vendplan.demand.observation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One machine's panel data: its time, cut into segments at each midnight and wherever a product's
 * availability changes, with what each product sold in them. Products are known by their index.
 */
public final class SalesPanel {
  public final String machine;
  public final List<String> products;

  /** The minutes at which the segments begin, and that at which the last one ends. */
  public final double[] boundaries;

  /** By segment, then product: 1 if it was on offer and a sale would be known, else 0. */
  public final byte[] observed;

  /** By product, the chance that it was sold out in each segment; empty if it never was. */
  public final float[][] soldOutChance;

  public final SalesBySegment cells = new SalesBySegment();
  public final boolean[] withdrawn;
  public final SellingRecord[] sellingRecords;
  public final double[] unitsByHour = new double[24];

  SalesPanel(String machine, List<String> products, double[] boundaries) {
    this.machine = machine;
    this.products = products;
    this.boundaries = boundaries;
    observed = new byte[products.size() * segments()];
    soldOutChance = new float[products.size()][];
    Arrays.fill(soldOutChance, new float[0]);
    withdrawn = new boolean[products.size()];
    sellingRecords = new SellingRecord[products.size()];
  }

  public int segments() {
    return boundaries.length - 1;
  }

  /** How many days a segment lies before the last one. */
  public int ageInDays(int segment) {
    return EpochMinutes.day(boundaries[segments() - 1]) - EpochMinutes.day(boundaries[segment]);
  }

  public boolean isObserved(int product, int segment) {
    return observed[segment * products.size() + product] > 0;
  }

  public boolean wasSoldOut(int product) {
    return soldOutChance[product].length > 0;
  }

  /** For a cell whose stock ran out at an unknown time, sets P(out) from the expected sales. */
  public void placeStockout(int cell, IntToDoubleFunction expectedInSegment) {
    int stock = Math.round(cells.units[cell]);
    double mean = 0;
    for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
      mean += expectedInSegment.applyAsDouble(segment);
    }
    double chanceOfRunningOut = PoissonTail.atLeast(stock, mean);
    double meanSoFar = 0;
    double lostSoFar = 0;
    for (int segment = cells.from[cell]; segment < cells.to[cell]; segment++) {
      double units = expectedInSegment.applyAsDouble(segment);
      if (units > 0) {
        meanSoFar += units;
        double lost = PoissonTail.excess(stock, meanSoFar) - lostSoFar;
        lostSoFar += lost;
        double share = chanceOfRunningOut > 0 ? lost / chanceOfRunningOut / units : 0;
        soldOutChance[cells.product[cell]][segment] = share > 1e-3 ? (float) Math.min(1, share) : 0;
      }
    }
  }

  void setObserved(int product, int segment, boolean value) {
    observed[segment * products.size() + product] = (byte) (value ? 1 : 0);
  }

  /** The first segment that begins at this minute or later, or else their number. */
  int segmentFrom(double minute) {
    int found = Arrays.binarySearch(boundaries, minute);
    return Math.min(segments(), found < 0 ? -found - 1 : found);
  }

  /** Marks a product as having been sold out, and gives its chances to fill in. */
  float[] markSoldOut(int product) {
    if (!wasSoldOut(product)) {
      soldOutChance[product] = new float[segments()];
    }
    return soldOutChance[product];
  }
}
