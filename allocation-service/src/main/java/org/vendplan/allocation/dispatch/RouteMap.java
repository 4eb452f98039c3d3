package org.vendplan.allocation.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Place;
import org.vendplan.domain.plan.RouteTimes;

/** Routes as GeoJSON (RFC 7946): a line for each route, and a point for each depot and stop. */
public record RouteMap(String type, List<Feature> features) {
  /** A shape and what it stands for. */
  public record Feature(String type, Geometry geometry, Map<String, Object> properties) {}

  /** A Point or a LineString. */
  public record Geometry(String type, List<?> coordinates) {}

  public static RouteMap of(List<DispatchedDay> days) {
    List<Feature> features = new ArrayList<>();
    for (DispatchedDay day : days) {
      List<Double> depot = position(day.territory().depot().place());
      features.add(feature("Point", depot, Map.of("kind", "depot", "depot", day.day().depot())));
      for (RouteTimes route : day.routes()) {
        List<List<Double>> line = new ArrayList<>();
        int trip = 0;
        for (RouteTimes.Timed visit : route.visits()) {
          if (visit.trip() > trip) {
            line.add(depot);
          }
          trip = visit.trip();
          line.add(position(day.place(visit)));
          features.add(
              feature(
                  "Point",
                  position(day.place(visit)),
                  Map.of(
                      "kind",
                      "stop",
                      "route",
                      route.route().name(),
                      "stop",
                      visit.number(),
                      "machine",
                      visit.machine(),
                      "arrival",
                      DispatchFiles.iso(day.time(visit.arrival())))));
        }
        line.add(depot);
        features.add(
            feature(
                "LineString",
                line,
                Map.of(
                    "kind",
                    "route",
                    "depot",
                    day.day().depot(),
                    "route",
                    route.route().name(),
                    "vehicle",
                    route.route().vehicle(),
                    "km",
                    Math.rint(route.km() * 100) / 100)));
      }
    }
    return new RouteMap("FeatureCollection", features);
  }

  private static Feature feature(
      String shape, List<?> coordinates, Map<String, Object> properties) {
    return new Feature("Feature", new Geometry(shape, coordinates), new TreeMap<>(properties));
  }

  private static List<Double> position(Place place) {
    return List.of(place.x(), place.y());
  }
}
