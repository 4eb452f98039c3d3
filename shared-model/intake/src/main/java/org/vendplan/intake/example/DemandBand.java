package org.vendplan.intake.example;

import java.util.Locale;

/** The paper's three levels of demand: a machine's customers a day, and the allowance it chose. */
public enum DemandBand {
  LOW(30, 120, 0.6),
  MID(120, 210, 0.3),
  HIGH(210, 300, 0.5);

  final double least;
  final double most;
  final double allowance;

  DemandBand(double least, double most, double allowance) {
    this.least = least;
    this.most = most;
    this.allowance = allowance;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
