package org.vendplan.domain.demand;

/** A product's stock just before and just after a minute. */
record Count(double time, Kind kind, int found, int left) {
  /** Of several counts at one instant, the earliest kind here says the most. */
  enum Kind {
    FILLING,
    SOLD_OUT,
    READING
  }
}
