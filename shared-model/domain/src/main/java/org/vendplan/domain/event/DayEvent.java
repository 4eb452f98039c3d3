package org.vendplan.domain.event;

import java.util.Optional;

/** An event about one day of one depot, simulated or real. */
public sealed interface DayEvent extends Event
    permits DayBegan, MachinesDue, RoutesBuilt, SalesCounted, StockoutsSeen {
  Trial trial();

  /** The day of the plan, from 1. */
  int day();

  /** Empty for a simulated day. */
  default Optional<RealDay> realDay() {
    return RealDay.fromWire(trial());
  }

  @Override
  default String key() {
    return trial().key();
  }

  @Override
  default String identity() {
    return key() + "/" + day();
  }

  @Override
  default Optional<String> job() {
    return Optional.of(trial().run());
  }
}
