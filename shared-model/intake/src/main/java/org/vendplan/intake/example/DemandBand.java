package org.vendplan.intake.example;

import java.util.Locale;

/** The paper's three levels of demand, each with the stock-out allowance that it chose. */
public enum DemandBand {
  LOW(30, 120, 0.6),
  MID(120, 210, 0.3),
  HIGH(210, 300, 0.5);

  // A machine's customers a day.
  final double minCustomers;
  final double maxCustomers;
  final double allowance;

  DemandBand(double minCustomers, double maxCustomers, double allowance) {
    this.minCustomers = minCustomers;
    this.maxCustomers = maxCustomers;
    this.allowance = allowance;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
