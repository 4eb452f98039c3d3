package org.vendplan.domain.event;

import java.util.Optional;

/** Something about one day of a trial. */
public sealed interface DayEvent extends Event
    permits DayBegan, MachinesDue, RoutesBuilt, SalesCounted, StockoutsSeen {
  Trial trial();

  int day();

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
