package org.vendplan.routing.day;

import java.util.Optional;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.RouteLeg;
import org.vendplan.routing.geography.TravelMatrix;

/** Says why a machine gets no visit. */
public final class UnservedReasons {
  static final String FLEET_FULL =
      "the fleet is full: no van has the time or the room for it today";

  private UnservedReasons() {}

  /** Whether a route might reach it. Measured travel may have a way round but no direct one. */
  public static boolean mayBeServed(DueVisit visit, DepotTerritory territory, TravelMatrix travel) {
    return travel.isMeasured()
        ? Double.isFinite(travel.toDepot(visit.place()).km())
        : obstacleTo(visit, territory, travel).isEmpty();
  }

  /** Why no van could make the visit, even with nothing else to do. */
  static Optional<String> obstacleTo(
      DueVisit visit, DepotTerritory territory, TravelMatrix travel) {
    RouteLeg out = travel.fromDepot(visit.place());
    RouteLeg back = travel.toDepot(visit.place());
    if (territory.vehicles().isEmpty()) {
      return Optional.of("its depot has no van");
    }
    if (Double.isInfinite(out.km()) || Double.isInfinite(back.km())) {
      String direction = Double.isInfinite(out.km()) ? "to it from" : "from it to";
      return Optional.of("there is no way " + direction + " the depot");
    }
    double minutes = out.minutes() + visit.serviceMinutes() + back.minutes();
    var shifts = territory.vehicles().stream().map(territory.timeline()::shiftWindow);
    var longEnough = shifts.filter(shift -> shift.notClosedAt(shift.from() + minutes)).toList();
    if (longEnough.isEmpty()) {
      return Optional.of(
          "it is too far for a shift: there and back takes " + Math.round(minutes) + " minutes");
    }
    return longEnough.stream()
            .anyMatch(shift -> visit.isInTime(shift.from() + out.minutes(), shift, travel))
        ? Optional.empty()
        : Optional.of("no van can serve it within its opening hours");
  }
}
