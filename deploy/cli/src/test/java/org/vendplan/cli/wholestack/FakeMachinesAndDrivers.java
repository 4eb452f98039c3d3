package org.vendplan.cli.wholestack;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.cli.support.CommandShell;
import org.vendplan.domain.field.FieldReport.SaleLine;
import org.vendplan.domain.field.FieldReport.VisitLine;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.route.PickLine;
import org.vendplan.domain.route.RefillOrder;
import org.vendplan.domain.route.Route;
import org.vendplan.domain.route.RouteStop;

/** Plays three machines and their drivers, and keeps books to check the services' against. */
final class FakeMachinesAndDrivers {
  private static final Map<String, Double> PRICES = Map.of("cola", 2.0, "tea", 3.0, "soup", 4.0);
  private static final Map<String, Integer> DAILY_DEMAND = Map.of("cola", 3, "tea", 1);

  /** The settings' time zone is far from the depot's, which is the one that must count. */
  private static final Map<String, String> NETWORK_FILES =
      Map.of(
          "settings.yaml",
          """
          time_zone: America/Los_Angeles
          working_days: mon, tue, wed, thu, fri
          holding_rate_per_day: 0.01
          operating_rate: 0
          vehicle_cost_per_day: 20
          vehicle_cost_per_km: 0.1
          give_up: 1
          """,
          "depots.csv",
          "depot,lat,lon,time_zone\nDepot,48.8,9.2,Europe/Berlin\n",
          "machines.csv",
          """
          machine,lat,lon,compartments,compartment_capacity
          =A,48.81,9.2,4,8
          <b>B,48.82,9.21,4,8
          C,48.8,9.23,4,8
          """,
          "products.csv",
          "product,price\ncola,2\ntea,3\nsoup,4\n",
          "demand.csv",
          """
          machine,product,daily_mean
          =A,cola,3
          =A,tea,1
          <b>B,cola,3
          <b>B,tea,1
          C,cola,3
          C,tea,1
          """,
          "planogram.csv",
          """
          machine,product,compartments,interval_days
          =A,cola,3,7
          =A,tea,1,7
          <b>B,cola,3,7
          <b>B,tea,1,7
          C,cola,1,7
          C,tea,1,7
          C,soup,2,7
          """);

  /** Units by machine and product. Every compartment begins full. */
  final Map<String, Map<String, Integer>> stock =
      new TreeMap<>(
          Map.of(
              "=A", new TreeMap<>(Map.of("cola", 24, "tea", 8)),
              "<b>B", new TreeMap<>(Map.of("cola", 24, "tea", 8)),
              "C", new TreeMap<>(Map.of("cola", 8, "tea", 8, "soup", 16))));

  double revenue;
  double holding;
  long visits;
  long vanDays;
  double km;

  private LocalDateTime now;

  FakeMachinesAndDrivers(LocalDateTime start) {
    now = start;
  }

  static void writeNetwork(CommandShell shell, String folder) throws IOException {
    for (var file : NETWORK_FILES.entrySet()) {
      shell.write(folder + "/" + file.getKey(), file.getValue());
    }
  }

  /** The goods cost half their price. */
  double profit() {
    return revenue / 2 - holding - 20 * vanDays - 0.1 * km;
  }

  /** Holding costs 1% of the price a day. */
  void holdStockUntil(LocalDateTime time) {
    double days = Duration.between(now, time).toMinutes() / 1440.0;
    for (Map<String, Integer> units : stock.values()) {
      units.forEach((product, count) -> holding += 0.01 * PRICES.get(product) * count * days);
    }
    now = time;
  }

  /** A whole day's customers come at once, and each buys one unit while there is any. */
  List<SaleLine> sell(LocalDateTime time) {
    holdStockUntil(time);
    List<SaleLine> sales = new ArrayList<>();
    for (String machine : stock.keySet()) {
      for (String product : DAILY_DEMAND.keySet()) {
        int sold = Math.min(DAILY_DEMAND.get(product), stock.get(machine).get(product));
        stock.get(machine).merge(product, -sold, Integer::sum);
        revenue += sold * PRICES.get(product);
        for (int unit = 0; unit < sold; unit++) {
          sales.add(new SaleLine(time.toString(), machine, product, null, null, null));
        }
      }
    }
    return sales;
  }

  /** Drives the routes, all at one time, and serves every stop but the missed machine's. */
  List<VisitLine> drive(DepotDayRoutes day, LocalDateTime time, String missedMachine) {
    holdStockUntil(time);
    List<VisitLine> lines = new ArrayList<>();
    for (Route route : day.dispatch().routes()) {
      List<RouteStop> stops = route.trips().get(0);
      List<RefillOrder> served =
          stops.stream()
              .map(RouteStop::refill)
              .filter(refill -> !refill.machine().equals(missedMachine))
              .toList();
      if (!served.isEmpty()) {
        vanDays++;
        km += stops.stream().mapToDouble(stop -> stop.drive().km()).sum();
        km += stops.get(stops.size() - 1).home().km();
      }
      for (RefillOrder refill : served) {
        lines.addAll(visit(refill, day.changes().getOrDefault(refill.machine(), List.of())));
      }
    }
    return lines;
  }

  private List<VisitLine> visit(RefillOrder refill, List<CompartmentChange> changes) {
    visits++;
    String machine = refill.machine();
    Map<String, Integer> units = stock.get(machine);
    List<VisitLine> lines = new ArrayList<>();
    for (CompartmentChange change : changes) {
      if (change.to() == 0) {
        int removed = units.put(change.product(), 0);
        lines.add(new VisitLine(now.toString(), machine, change.product(), removed, 0, removed));
      }
    }
    for (PickLine pick : refill.picks()) {
      int found = units.get(pick.product());
      int filled = Math.max(0, Math.min(pick.packed(), pick.fillTo() - found));
      units.put(pick.product(), found + filled);
      lines.add(new VisitLine(now.toString(), machine, pick.product(), found, filled, null));
    }
    return lines;
  }
}
