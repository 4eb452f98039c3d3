package org.vendplan.routing.calendar;

import java.util.List;
import java.util.stream.IntStream;
import org.vendplan.domain.calendar.MachineGapOptions;
import org.vendplan.domain.calendar.VisitGapOption;

/** Machines' gap options for tests. */
final class GapFixture {
  private GapFixture() {}

  /** The margins of gaps of 1, 2, ... days from any weekday. Each day of a gap needs one unit. */
  static GapOptionTable table(double visitCost, double... margins) {
    List<VisitGapOption> gaps =
        IntStream.rangeClosed(1, margins.length)
            .mapToObj(days -> new VisitGapOption(0, days, margins[days - 1], days, 0, 0))
            .toList();
    return new GapOptionTable(new MachineGapOptions("A", gaps), 1, visitCost);
  }
}
