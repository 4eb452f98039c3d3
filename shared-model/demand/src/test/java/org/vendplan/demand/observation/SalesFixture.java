package org.vendplan.demand.observation;

import static org.vendplan.demand.observation.EpochMinutes.DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.vendplan.demand.fact.Sale;

/** Builds the detectors' inputs. Day 0 is the first of 1970, so that minutes are easy to check. */
final class SalesFixture {
  private SalesFixture() {}

  static Sale sale(int day, int hour, int minute, double units) {
    LocalDateTime time = LocalDate.ofEpochDay(day).atTime(hour, minute);
    return new Sale(time, "M", "cola", units, null, "");
  }

  /** 10 units without a time of day, on each of the first days that the test accepts. */
  static HourlySales dailySales(int days, IntPredicate sells) {
    var sales = new HourlySales();
    IntStream.range(0, days).filter(sells).forEach(day -> sales.add(sale(day, 0, 0, 10)));
    return sales;
  }

  /** The complete log of a machine that sold something on each of these days. */
  static OutageDetector runningLog(int days) {
    var window = new EstimationWindow(0, days * DAY, true);
    return new OutageDetector(List.of(dailySales(days, day -> true)), window);
  }
}
