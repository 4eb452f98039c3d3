package org.vendplan.domain.event;

import java.time.LocalDateTime;
import java.util.List;

/** The products that ran out on a day. */
public record StockoutsSeen(Trial trial, int day, List<Stockout> stockouts) implements DayEvent {
  /** A product's last unit was sold or expired, at a local time. */
  public record Stockout(String machine, String product, LocalDateTime time) {}

  public StockoutsSeen(RealDay realDay, int day, List<Stockout> stockouts) {
    this(realDay.toWire(), day, stockouts);
  }
}
