package org.vendplan.routing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vendplan.domain.network.Hours;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.network.Timeline;
import org.vendplan.domain.network.Vehicle;
import org.vendplan.domain.network.Window;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.Refill;
import org.vendplan.routing.day.Call;
import org.vendplan.routing.day.Dispatches;
import org.vendplan.routing.geography.Travel;

/** Opens each route at the machine that loses most by waiting, then goes on to the nearest. */
public final class NearestNode {
  private final Territory territory;
  private final Travel travel;
  private final int day;

  /** In the order of the machines' file, which settles ties. */
  private final List<Call> waiting;

  private NearestNode(Territory territory, Travel travel, int day, List<Refill> refills) {
    this.territory = territory;
    this.travel = travel;
    this.day = day;
    waiting = new ArrayList<>(refills.stream().map(refill -> Call.of(refill, territory)).toList());
    waiting.sort(Comparator.comparingInt(Call::place));
  }

  public static Dispatch route(Territory territory, Travel travel, int day, List<Refill> refills) {
    return new NearestNode(territory, travel, day, refills).dispatch();
  }

  private Dispatch dispatch() {
    Dispatches dispatches = new Dispatches(territory, travel);
    for (Vehicle van :
        territory.vehicles().stream()
            .sorted(Comparator.comparingInt(van -> -van.capacity()))
            .toList()) {
      Window shift = territory.timeline().shift(van);
      double leaves = Timeline.startOf(day) + shift.from();
      double[] loss = new double[territory.markets().size() + 1];
      for (Call call : waiting) {
        double minutes = Math.min(Hours.DAY, travel.leg(Travel.DEPOT, call.place()).minutes());
        loss[call.place()] =
            DriveLoss.of(call, territory.timeline().demandDays(leaves, leaves + minutes));
      }
      for (int used = 0; used < van.available(); used++) {
        List<Call> trip = drive(van, shift, loss);
        if (trip.isEmpty()) {
          break;
        }
        dispatches.add(van, List.of(trip));
      }
    }
    return dispatches.finish(waiting);
  }

  private List<Call> drive(Vehicle van, Window shift, double[] loss) {
    List<Call> trip = new ArrayList<>();
    int here = Travel.DEPOT;
    int room = van.capacity();
    double now = shift.from();
    while (true) {
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < waiting.size(); i++) {
        Call call = waiting.get(i);
        double minutes = travel.leg(here, call.place()).minutes();
        double rank = trip.isEmpty() ? -loss[call.place()] : minutes;
        if (rank < least && call.load() <= room && call.isInTime(now + minutes, shift, travel)) {
          next = i;
          least = rank;
        }
      }
      if (next < 0) {
        return trip;
      }
      Call call = waiting.remove(next);
      trip.add(call);
      now =
          Math.max(now + travel.leg(here, call.place()).minutes(), call.open().from())
              + call.serviceMinutes();
      room -= call.load();
      here = call.place();
    }
  }
}
