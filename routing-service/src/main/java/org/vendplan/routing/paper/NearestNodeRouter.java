package org.vendplan.routing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.vendplan.domain.network.DailyHours;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.TimeWindow;
import org.vendplan.domain.network.VehicleType;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.day.DispatchBuilder;
import org.vendplan.routing.day.DueVisit;
import org.vendplan.routing.geography.TravelMatrix;

/** Opens each route at the machine that loses most by waiting, then goes on to the nearest. */
public final class NearestNodeRouter {
  private final DepotTerritory territory;
  private final TravelMatrix travel;
  private final int day;

  /** In the order of the machines' file, which settles ties. */
  private final List<DueVisit> waiting;

  private NearestNodeRouter(
      DepotTerritory territory, TravelMatrix travel, int day, List<RefillOrder> refills) {
    this.territory = territory;
    this.travel = travel;
    this.day = day;
    waiting =
        new ArrayList<>(refills.stream().map(refill -> DueVisit.of(refill, territory)).toList());
    waiting.sort(Comparator.comparingInt(DueVisit::place));
  }

  public static DailyDispatch route(
      DepotTerritory territory, TravelMatrix travel, int day, List<RefillOrder> refills) {
    return new NearestNodeRouter(territory, travel, day, refills).dispatch();
  }

  private DailyDispatch dispatch() {
    DispatchBuilder dispatches = new DispatchBuilder(territory, travel);
    for (VehicleType van :
        territory.vehicles().stream()
            .sorted(Comparator.comparingInt(van -> -van.capacity()))
            .toList()) {
      TimeWindow shift = territory.timeline().shiftWindow(van);
      double leaves = PlanTimeline.startOf(day) + shift.from();
      double[] loss = new double[territory.markets().size() + 1];
      for (DueVisit call : waiting) {
        double minutes =
            Math.min(
                DailyHours.MINUTES_PER_DAY, travel.leg(TravelMatrix.DEPOT, call.place()).minutes());
        loss[call.place()] =
            MarginLostEnRoute.of(call, territory.timeline().demandDays(leaves, leaves + minutes));
      }
      for (int used = 0; used < van.available(); used++) {
        List<DueVisit> trip = drive(van, shift, loss);
        if (trip.isEmpty()) {
          break;
        }
        dispatches.add(van, List.of(trip));
      }
    }
    return dispatches.finish(waiting);
  }

  private List<DueVisit> drive(VehicleType van, TimeWindow shift, double[] loss) {
    List<DueVisit> trip = new ArrayList<>();
    int here = TravelMatrix.DEPOT;
    int room = van.capacity();
    double now = shift.from();
    while (true) {
      int next = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < waiting.size(); i++) {
        DueVisit call = waiting.get(i);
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
      DueVisit call = waiting.remove(next);
      trip.add(call);
      now =
          Math.max(now + travel.leg(here, call.place()).minutes(), call.open().from())
              + call.serviceMinutes();
      room -= call.load();
      here = call.place();
    }
  }
}
