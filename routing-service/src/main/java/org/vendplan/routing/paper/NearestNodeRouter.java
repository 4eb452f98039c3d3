package org.vendplan.routing.paper;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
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
  private NearestNodeRouter() {}

  public static DailyDispatch route(
      DepotTerritory territory, TravelMatrix travel, int day, List<RefillOrder> refills) {
    List<DueVisit> unrouted = new ArrayList<>(DueVisit.inFileOrder(refills, territory, day));
    List<VehicleType> largestFirst = new ArrayList<>(territory.vehicles());
    largestFirst.sort(comparingInt(van -> -van.capacity()));
    var dispatch = new DispatchBuilder(territory, travel);
    for (VehicleType van : largestFirst) {
      TimeWindow shift = territory.timeline().shiftWindow(van);
      double departure = PlanTimeline.startOf(day) + shift.from();
      double[] lossByPlace = new double[territory.markets().size() + 1];
      for (DueVisit visit : unrouted) {
        double drive =
            Math.min(DailyHours.MINUTES_PER_DAY, travel.fromDepot(visit.place()).minutes());
        double demandDays =
            territory.timelineOf(visit.market().machine()).demandDays(departure, departure + drive);
        lossByPlace[visit.place()] = MarginLostEnRoute.of(visit, demandDays);
      }
      for (int used = 0; used < van.available(); used++) {
        List<DueVisit> trip = takeTrip(unrouted, travel, van.capacity(), shift, lossByPlace);
        if (trip.isEmpty()) {
          break;
        }
        dispatch.addRoute(van, List.of(trip));
      }
    }
    return dispatch.build(unrouted);
  }

  /** Moves visits from the unrouted ones to a new trip, until no more fit. */
  private static List<DueVisit> takeTrip(
      List<DueVisit> unrouted, TravelMatrix travel, int capacity, TimeWindow shift, double[] loss) {
    List<DueVisit> trip = new ArrayList<>();
    int here = TravelMatrix.DEPOT;
    int room = capacity;
    double now = shift.from();
    while (true) {
      int next = -1;
      double bestRank = Double.POSITIVE_INFINITY;
      for (int i = 0; i < unrouted.size(); i++) {
        DueVisit visit = unrouted.get(i);
        double drive = travel.leg(here, visit.place()).minutes();
        double rank = trip.isEmpty() ? -loss[visit.place()] : drive;
        if (rank < bestRank && visit.load() <= room && visit.isInTime(now + drive, shift, travel)) {
          next = i;
          bestRank = rank;
        }
      }
      if (next < 0) {
        return trip;
      }
      DueVisit visit = unrouted.remove(next);
      trip.add(visit);
      double arrival = now + travel.leg(here, visit.place()).minutes();
      now = Math.max(arrival, visit.open().from()) + visit.serviceMinutes();
      room -= visit.load();
      here = visit.place();
    }
  }
}
