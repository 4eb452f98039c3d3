package org.vendplan.allocation.operation.sheets;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Product;

/**
 * What the warehouse packs for one stop.
 *
 * @param loadOrder from 1 within its trip. The last stop's tote goes in first, so that the next one
 *     is always at the door
 * @param totesOfTrip how many the trip has
 * @param arrival the planned local time, which a count of its leftovers bears too
 * @param lines in the warehouse's order
 */
public record Tote(
    String depot,
    String route,
    int trip,
    int loadOrder,
    int totesOfTrip,
    int stop,
    String machine,
    String arrival,
    List<ToteLine> lines) {

  /**
   * One product to pick.
   *
   * @param bin empty where the product has none, and likewise {@code slots}, which it goes into
   */
  public record ToteLine(String bin, String product, int packed, String slots) {}

  /** By route and trip, each in the order of loading. Empty unless the network packs totes. */
  public static List<Tote> of(List<DayTimetable> days) {
    List<Tote> totes = new ArrayList<>();
    for (DayTimetable day : days) {
      if (day.territory().settings().packsTotes()) {
        day.routes().forEach(route -> totes.addAll(of(day, route)));
      }
    }
    return totes;
  }

  public int units() {
    return lines.stream().mapToInt(ToteLine::packed).sum();
  }

  private static List<Tote> of(DayTimetable day, RouteTimetable route) {
    List<Product> inWarehouseOrder = day.territory().network().productsInWarehouseOrder();
    List<Tote> totes = new ArrayList<>();
    for (List<RouteTimetable.TimedStop> trip :
        route.visits().stream()
            .collect(groupingBy(RouteTimetable.TimedStop::trip, TreeMap::new, toList()))
            .values()) {
      for (int loadOrder = 1; loadOrder <= trip.size(); loadOrder++) {
        RouteTimetable.TimedStop stop = trip.get(trip.size() - loadOrder);
        totes.add(
            new Tote(
                day.depot(),
                route.route().name(),
                stop.trip(),
                loadOrder,
                trip.size(),
                stop.number(),
                stop.machine(),
                day.isoArrival(stop),
                linesOf(day.slotPicks(stop), inWarehouseOrder)));
      }
    }
    return totes;
  }

  private static List<ToteLine> linesOf(List<SlotPick> picks, List<Product> inWarehouseOrder) {
    Map<String, List<SlotPick>> byProduct =
        picks.stream().filter(pick -> pick.packed() > 0).collect(groupingBy(SlotPick::product));
    List<ToteLine> lines = new ArrayList<>();
    for (Product product : inWarehouseOrder) {
      List<SlotPick> its = byProduct.get(product.name());
      if (its != null) {
        lines.add(
            new ToteLine(
                requireNonNullElse(product.bin(), ""),
                product.name(),
                its.stream().mapToInt(SlotPick::packed).sum(),
                its.stream().map(SlotPick::slot).collect(joining(" "))));
      }
    }
    return lines;
  }
}
