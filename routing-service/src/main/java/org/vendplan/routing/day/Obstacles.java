package org.vendplan.routing.day;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.Leg;
import org.vendplan.routing.geography.Travel;

/** Says why no van could serve a machine, even with nothing else to do. */
public final class Obstacles {
  private Obstacles() {}

  public static Optional<String> of(Call call, Territory territory, Travel travel) {
    Leg out = travel.leg(Travel.DEPOT, call.place());
    Leg back = travel.leg(call.place(), Travel.DEPOT);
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
    List<Window> shifts =
        territory.vehicles().stream()
            .map(territory.timeline()::shift)
            .filter(shift -> shift.from() + round <= shift.to() + Window.SLACK)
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
