package org.vendplan.routing.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/** Fills the room that a trip has left with spare units. It is free, and leftovers go back. */
final class SafetyStockLoader {
  private SafetyStockLoader() {}

  /** Stops pool their spares, so a product needs only the root of the sum of their squares. */
  static List<DueVisit> topUp(List<DueVisit> trip, int capacity) {
    Map<String, double[]> spares = new HashMap<>();
    trip.stream()
        .flatMap(call -> call.refill().picks().stream())
        .forEach(
            pick -> {
              double[] sums = spares.computeIfAbsent(pick.product(), product -> new double[2]);
              sums[0] += pick.spare();
              sums[1] += (double) pick.spare() * pick.spare();
            });
    ToDoubleFunction<PickLine> wanted =
        pick -> {
          double[] sums = requireNonNull(spares.get(pick.product()));
          return pick.spare() == 0 ? 0 : Math.ceil(pick.spare() * Math.sqrt(sums[1]) / sums[0]);
        };
    double room = capacity - trip.stream().mapToInt(DueVisit::load).sum();
    double total =
        trip.stream().flatMap(call -> call.refill().picks().stream()).mapToDouble(wanted).sum();
    double share = total <= room ? 1 : room / total;
    List<DueVisit> topped = new ArrayList<>();
    double asked = 0;
    for (DueVisit call : trip) {
      List<PickLine> picks = new ArrayList<>();
      for (PickLine pick : call.refill().picks()) {
        int before = (int) (asked * share);
        asked += wanted.applyAsDouble(pick);
        picks.add(pick.withPacked(pick.packed() + (int) (asked * share) - before));
      }
      RefillOrder refill = call.refill().withPicks(picks);
      topped.add(new DueVisit(refill, call.market(), call.place(), refill.load(), call.open()));
    }
    return topped;
  }
}
