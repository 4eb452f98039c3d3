package org.vendplan.demand.forecast;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds estimates to six digits, which keeps a network's JSON short. */
final class Digits {
  private static final MathContext DIGITS = new MathContext(6);

  private Digits() {}

  static double of(double value) {
    return new BigDecimal(value, DIGITS).doubleValue();
  }
}
