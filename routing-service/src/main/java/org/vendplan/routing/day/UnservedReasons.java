package org.vendplan.routing.day;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.routing.geography.TravelMatrix;

/** Says why no van could serve a machine, even with nothing else to do. */
public final class UnservedReasons {
  private UnservedReasons() {}

  public static Optional<String> of(DueVisit call, DepotTerritory territory, TravelMatrix travel) {
    RouteLeg out = travel.leg(TravelMatrix.DEPOT, call.place());
    RouteLeg back = travel.leg(call.place(), TravelMatrix.DEPOT);
    if (territory.vehicles().isEmpty()) {
      return Optional.of("its depot has no van");
    }
    if (Double.isInfinite(out.km()) || Double.isInfinite(back.km())) {
      return Optional.of(
          "there is no way "
              + (Double.isInfinite(out.km()) ? "to it from" : "from it to")
              + " the depot");
    }
    double round = out.minutes() + call.serviceMinutes() + back.minutes();
    List<TimeWindow> shifts =
        territory.vehicles().stream()
            .map(territory.timeline()::shiftWindow)
            .filter(shift -> shift.from() + round <= shift.to() + TimeWindow.TOLERANCE)
            .toList();
    if (shifts.isEmpty()) {
      return Optional.of(
          "it is too far for a shift: there and back takes " + Math.round(round) + " minutes");
    }
    boolean open =
        shifts.stream()
            .anyMatch(shift -> call.isInTime(shift.from() + out.minutes(), shift, travel));
    return open ? Optional.empty() : Optional.of("no van can serve it within its opening hours");
  }
}
