package org.vendplan.allocation.operation.sheets;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.NetworkFixture;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DayAmendment;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.domain.route.RouteStop;
import org.vendplan.domain.route.UnservedMachine;

/**
 * A van that serves A at 3 km, reloads for 20 minutes, and serves B at 5 km, which opens at 10:00.
 */
final class TwoTripDay {
  private TwoTripDay() {}

  /** At B, tea gives its compartment to cola. C is left out. */
  static DayTimetable timetable() {
    var fixture = new NetworkFixture().product("cola", 2, 1).machine("A", 3, 0, 2, 10, 1);
    fixture.open = new DailyHours(10 * 60, 12 * 60);
    fixture.reloadMinutes = 20.0;
    fixture.machine("B", 0, 5, 2, 10, 1);
    var route = new Route("R1", "van", List.of(List.of(stop("A", 3, 6)), List.of(stop("B", 5, 8))));
    var dispatch = new DailyDispatch(List.of(route), List.of(new UnservedMachine("C", "too far")));
    var changes =
        Map.of("B", CompartmentChange.between(Map.of("cola", 1, "tea", 1), Map.of("cola", 2)));
    var day =
        new DepotDayRoutes(
            "D",
            LocalDate.of(2026, 1, 6),
            true,
            1,
            "n1",
            dispatch,
            changes,
            DayAmendment.NONE,
            List.of(),
            null,
            null);
    return DayTimetable.of(day, fixture.territory());
  }

  private static RouteStop stop(String machine, double km, int units) {
    return new RouteStop(
        NetworkFixture.refill(machine, units), new RouteLeg(km, km), new RouteLeg(km, km));
  }
}
