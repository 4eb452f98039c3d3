package org.vendplan.domain.event;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.route.VisitReport;

/**
 * A shift begins. This is all that a policy ever learns of the machines.
 *
 * @param visits the drivers' reports of the day before
 * @param telemetry units in stock by machine and product, for the machines that report them
 * @param standings on a real day, what is known of each machine; the other two are then empty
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

  public DayBegan(RealDay realDay, int day, List<KnownMachineState> standings) {
    this(realDay.toWire(), day, List.of(), Map.of(), standings);
  }
}
