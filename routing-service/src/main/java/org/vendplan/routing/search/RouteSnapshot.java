package org.vendplan.routing.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A copy of some routes, cheap enough to take at every new best. */
final class RouteSnapshot {
  private final LinkedRoutes tours;
  private final int[] next;
  private final int[] type;

  RouteSnapshot(LinkedRoutes tours) {
    this.tours = tours;
    next = tours.next.clone();
    type = tours.fleet.type.clone();
  }

  void take() {
    System.arraycopy(tours.next, 0, next, 0, next.length);
    System.arraycopy(tours.fleet.type, 0, type, 0, type.length);
  }

  List<RoutingSolution.Round> rounds() {
    List<RoutingSolution.Round> rounds = new ArrayList<>();
    for (int van = 0; van < type.length; van++) {
      List<List<Integer>> trips =
          IntStream.range(van * tours.tripsEach, (van + 1) * tours.tripsEach)
              .map(tours::depotOf)
              .filter(depot -> next[depot] != depot)
              .mapToObj(
                  depot ->
                      IntStream.iterate(next[depot], stop -> stop != depot, stop -> next[stop])
                          .boxed()
                          .toList())
              .toList();
      if (!trips.isEmpty()) {
        rounds.add(new RoutingSolution.Round(type[van], trips));
      }
    }
    return rounds;
  }

  /** Replaces the routes with these rounds, less each stop that would break a limit. */
  static void lay(List<RoutingSolution.Round> rounds, LinkedRoutes tours, int[] loads) {
    IntStream.rangeClosed(1, tours.stops).filter(tours::serves).forEach(tours::remove);
    tours.commit();
    for (RoutingSolution.Round round : rounds) {
      if (!tours.fleet.hasSpare(round.type())) {
        continue;
      }
      int van = tours.fleet.spare();
      tours.retype(van, round.type());
      tours.commit();
      for (int trip = 0; trip < Math.min(tours.tripsEach, round.trips().size()); trip++) {
        int depot = tours.depotOf(van * tours.tripsEach + trip);
        for (int stop : round.trips().get(trip)) {
          if (!tours.serves(stop)) {
            tours.insert(stop, tours.previous[depot], loads[stop]);
          }
          if (tours.isFeasible()) {
            tours.commit();
          } else {
            tours.undo();
          }
        }
      }
    }
  }
}
