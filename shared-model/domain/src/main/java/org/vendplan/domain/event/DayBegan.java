package org.vendplan.domain.event;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.route.VisitReport;

/**
 * A shift begins. This is all that a policy ever learns of the world.
 *
 * @param visits the drivers' reports of the day before
 * @param telemetry stock by machine and product, for the machines that report it
 * @param standings on a real day, what all reports so far come to; the other two are then empty
 */
public record DayBegan(
    Trial trial,
    int day,
    List<VisitReport> visits,
    Map<String, Map<String, Integer>> telemetry,
    @Nullable List<KnownMachineState> standings)
    implements DayEvent {
  public DayBegan(
      Trial trial, int day, List<VisitReport> visits, Map<String, Map<String, Integer>> telemetry) {
    this(trial, day, visits, telemetry, null);
  }
}
