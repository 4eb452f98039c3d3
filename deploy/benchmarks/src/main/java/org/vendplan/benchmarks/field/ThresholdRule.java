package org.vendplan.benchmarks.field;

import java.util.ArrayList;
import java.util.List;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.route.DailyDispatch;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.routing.day.DayRouter;
import org.vendplan.routing.geography.TravelMatrix;

/**
 * Scheduling by telemetry, the usual rival. Vans leave once enough machines have sold a share of
 * their stock, and also serve the machines that have sold half that share, where they have time. It
 * knows the true stock, and is routed by our own search.
 */
record ThresholdRule(double urgentShare) {
  private static final int FEWEST_URGENT = 5;

  /** More than a detour costs, and far less than a van. */
  private static final double WORTH_OF_EARLY_VISIT = 6;

  DailyDispatch dispatch(FieldWorld world, DepotTerritory territory, TravelMatrix travel, int day) {
    List<RefillOrder> refills = new ArrayList<>();
    for (FieldWorld.MachineStock stock : world.machines.values()) {
      List<PickLine> picks = new ArrayList<>();
      for (String product : stock.layout.keySet()) {
        int units = stock.units(product).size();
        int capacity = stock.capacity(product);
        picks.add(new PickLine(product, units, Math.min(capacity, capacity - units + 2), capacity));
      }
      double sold =
          1
              - picks.stream().mapToDouble(PickLine::stock).sum()
                  / (MadeUpBusiness.COMPARTMENTS * MadeUpBusiness.DEPTH);
      String name = stock.machine.name();
      if (sold >= urgentShare / 2 && territory.canVisit(territory.market(name).machine(), day)) {
        refills.add(
            new RefillOrder(
                name, picks, WORTH_OF_EARLY_VISIT * sold / urgentShare, sold < urgentShare));
      }
    }
    boolean worthLeaving =
        refills.stream().filter(refill -> !refill.optional()).count() >= FEWEST_URGENT;
    return new DayRouter(territory, travel, day, worthLeaving ? refills : List.of())
        .routeQuickly(List.of());
  }
}
