package org.vendplan.domain.event;

import java.util.Map;

/** The units sold on a day, by machine and product. */
public record SalesCounted(Trial trial, int day, Map<String, Map<String, Integer>> units)
    implements DayEvent {
  public SalesCounted(RealDay realDay, int day, Map<String, Map<String, Integer>> units) {
    this(realDay.toWire(), day, units);
  }
}
