package org.vendplan.domain.demand;

import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Local times as wall-clock minutes since 1970, with 1,440 to every day. */
final class Minutes {
  static final double HOUR = 60;
  static final double DAY = 1440;

  private Minutes() {}

  static double of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC) / 60.0;
  }

  static int day(double minute) {
    return (int) Math.floor(minute / DAY);
  }

  static double midnight(double minute) {
    return day(minute) * DAY;
  }

  /** Monday is 0. */
  static int weekday(int day) {
    return Math.floorMod(day + 3, 7);
  }
}
