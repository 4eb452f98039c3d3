package org.vendplan.routing.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;

/** Fills the room that a trip has left with spare units. It is free, since leftovers go back. */
final class SafetyStockLoader {
  private SafetyStockLoader() {}

  /**
   * Stops pool their spares, so a product needs only the root of the sum of their squares. A tote
   * needs all its own.
   */
  static List<DueVisit> topUp(List<DueVisit> trip, int capacity, boolean totes) {
    List<PickLine> lines = trip.stream().flatMap(visit -> visit.refill().picks().stream()).toList();
    Map<String, Double> sums = new HashMap<>();
    Map<String, Double> sumsOfSquares = new HashMap<>();
    for (PickLine line : lines) {
      sums.merge(line.product(), (double) line.spare(), Double::sum);
      sumsOfSquares.merge(line.product(), (double) line.spare() * line.spare(), Double::sum);
    }
    ToDoubleFunction<PickLine> spareNeeded =
        line -> {
          double pooled = Math.sqrt(requireNonNull(sumsOfSquares.get(line.product())));
          double sum = requireNonNull(sums.get(line.product()));
          return totes || line.spare() == 0 ? line.spare() : Math.ceil(line.spare() * pooled / sum);
        };
    double room = capacity - trip.stream().mapToInt(DueVisit::load).sum();
    double wanted = lines.stream().mapToDouble(spareNeeded).sum();
    double shareThatFits = wanted <= room ? 1 : room / wanted;
    // Rounding the running total, not each line, keeps the sum within the room.
    double wantedSoFar = 0;
    List<DueVisit> toppedUp = new ArrayList<>();
    for (DueVisit visit : trip) {
      List<PickLine> picks = new ArrayList<>();
      for (PickLine line : visit.refill().picks()) {
        int addedBefore = (int) (wantedSoFar * shareThatFits);
        wantedSoFar += spareNeeded.applyAsDouble(line);
        picks.add(
            line.withPacked(line.packed() + (int) (wantedSoFar * shareThatFits) - addedBefore));
      }
      RefillOrder refill = visit.refill().withPicks(picks);
      toppedUp.add(visit.with(refill, refill.load()));
    }
    return toppedUp;
  }
}
