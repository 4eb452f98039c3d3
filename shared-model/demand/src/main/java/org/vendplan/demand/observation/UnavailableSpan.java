package org.vendplan.demand.observation;

/** A stretch of minutes, and the chance that a product was unavailable in it. */
record UnavailableSpan(double from, double to, double chance) {
  UnavailableSpan(double from, double to) {
    this(from, to, 1);
  }
}
