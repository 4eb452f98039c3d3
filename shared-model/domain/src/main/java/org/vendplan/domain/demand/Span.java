package org.vendplan.domain.demand;

/** A stretch of minutes, and the chance that something held in it. */
record Span(double from, double to, double chance) {
  Span(double from, double to) {
    this(from, to, 1);
  }
}
