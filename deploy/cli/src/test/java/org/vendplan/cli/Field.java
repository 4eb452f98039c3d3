package org.vendplan.cli;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.field.FieldReport;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;

/** Real machines and drivers, as a test plays them, with books of its own. */
final class Field {
  static final Map<String, Double> PRICES = Map.of("cola", 2.0, "tea", 3.0, "soup", 4.0);

  final Map<String, Map<String, Integer>> stock = new TreeMap<>();
  double revenue;
  double holding;
  long visits;
  long vanDays;
  double km;

  private LocalDateTime now;

  Field(LocalDateTime start) {
    now = start;
  }

  /** At 1% of the price a day. */
  void waitUntil(LocalDateTime time) {
    double days = Duration.between(now, time).toMinutes() / 1440.0;
    stock
        .values()
        .forEach(
            units ->
                units.forEach(
                    (product, count) -> holding += 0.01 * PRICES.get(product) * count * days));
    now = time;
  }

  /** Each machine is asked for 3 colas and 1 tea. */
  List<FieldReport.SaleLine> sell(LocalDateTime time) {
    waitUntil(time);
    List<FieldReport.SaleLine> sales = new ArrayList<>();
    stock.forEach(
        (machine, units) ->
            Map.of("cola", 3, "tea", 1)
                .forEach(
                    (product, wanted) -> {
                      for (int i = 0; i < wanted && units.get(product) > 0; i++) {
                        units.merge(product, -1, Integer::sum);
                        revenue += PRICES.get(product);
                        sales.add(
                            new FieldReport.SaleLine(
                                time.toString(), machine, product, null, null, null));
                      }
                    }));
    return sales;
  }

  /** Drives the routes, all at one time, and passes by the machine {@code missed}. */
  List<FieldReport.VisitLine> drive(DepotDayRoutes day, LocalDateTime time, String missed) {
    waitUntil(time);
    List<FieldReport.VisitLine> lines = new ArrayList<>();
    for (Route route : day.dispatch().routes()) {
      List<RouteStop> stops = route.trips().get(0);
      List<RefillOrder> served =
          stops.stream()
              .map(RouteStop::refill)
              .filter(refill -> !refill.machine().equals(missed))
              .toList();
      if (!served.isEmpty()) {
        vanDays++;
        km +=
            stops.stream().mapToDouble(stop -> stop.drive().km()).sum()
                + stops.get(stops.size() - 1).home().km();
      }
      for (RefillOrder refill : served) {
        visits++;
        Map<String, Integer> units = stock.get(refill.machine());
        for (CompartmentChange move : day.changes().getOrDefault(refill.machine(), List.of())) {
          if (move.to() == 0) {
            int found = units.put(move.product(), 0);
            lines.add(
                new FieldReport.VisitLine(
                    time.toString(), refill.machine(), move.product(), found, 0, found));
          }
        }
        for (PickLine pick : refill.picks()) {
          int found = units.get(pick.product());
          int filled = Math.max(0, Math.min(pick.packed(), pick.fillTo() - found));
          units.put(pick.product(), found + filled);
          lines.add(
              new FieldReport.VisitLine(
                  time.toString(), refill.machine(), pick.product(), found, filled, null));
        }
      }
    }
    return lines;
  }
}
