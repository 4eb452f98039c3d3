package org.vendplan.allocation.operation.day;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;

/** Routes and machines of a depot whose day 1 is Monday, 5 January 2026. */
final class DayFixture {
  static final LocalDateTime FIRST_MORNING = LocalDateTime.of(2026, 1, 5, 8, 0);

  private DayFixture() {}

  /** One route that fills each of these machines to 50 cola. */
  static DailyDispatch route(String... machines) {
    var leg = new RouteLeg(1, 1);
    List<RouteStop> stops =
        Stream.of(machines)
            .map(machine -> new RouteStop(NetworkFixture.refill(machine, 50), leg, leg))
            .toList();
    return new DailyDispatch(List.of(new Route("R1", "van", List.of(stops))), List.of());
  }

  static KnownMachineState neverVisited(String machine) {
    return new KnownMachineState(
        machine, 1, false, 1, FIRST_MORNING, Map.of("cola", 5), false, false);
  }

  static KnownMachineState visitedOnDayOne(String machine) {
    return new KnownMachineState(
        machine, 1, true, 6, FIRST_MORNING.plusHours(1), Map.of("cola", 50), false, false);
  }

  static List<String> owed(MachineStatesForRouting input) {
    return input.machines().stream()
        .filter(KnownMachineState::owed)
        .map(KnownMachineState::machine)
        .toList();
  }
}
