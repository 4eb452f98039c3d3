package org.vendplan.simulation.customers;

import java.util.Arrays;

/** A reusable buffer for one machine's customers of one day, in the order that they come. */
public final class CustomerArrivals {
  private double[] minutes = new double[256];
  private int[] firstChoices = new int[256];
  private int[] secondChoices = new int[256];
  private int size;

  public void clear() {
    size = 0;
  }

  /**
   * Adds a customer, at a minute since the day began. A choice is an index into the machine's
   * market, or the market's size for giving up or for a product that the market lacks.
   */
  public void add(double minute, int first, int second) {
    if (size == minutes.length) {
      minutes = Arrays.copyOf(minutes, 2 * size);
      firstChoices = Arrays.copyOf(firstChoices, 2 * size);
      secondChoices = Arrays.copyOf(secondChoices, 2 * size);
    }
    minutes[size] = minute;
    firstChoices[size] = first;
    secondChoices[size++] = second;
  }

  public int size() {
    return size;
  }

  public double minute(int customer) {
    return minutes[customer];
  }

  public int firstChoice(int customer) {
    return firstChoices[customer];
  }

  public int secondChoice(int customer) {
    return secondChoices[customer];
  }
}
