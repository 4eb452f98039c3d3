package org.vendplan.allocation.operation.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Location;

/** Routes as GeoJSON (RFC 7946): a line for each route, and a point for each depot and stop. */
public record RoutesGeoJson(String type, List<Feature> features) {
  /** A shape and what it stands for. */
  public record Feature(String type, Geometry geometry, Map<String, Object> properties) {}

  /** A Point or a LineString. */
  public record Geometry(String type, List<?> coordinates) {}

  public static RoutesGeoJson of(List<DayTimetable> days) {
    List<Feature> features = new ArrayList<>();
    for (DayTimetable day : days) {
      List<Double> depot = position(day.territory().depot().place());
      features.add(feature("Point", depot, Map.of("kind", "depot", "depot", day.day().depot())));
      for (RouteTimetable route : day.routes()) {
        List<List<Double>> line = new ArrayList<>();
        int trip = 0;
        for (RouteTimetable.TimedStop visit : route.visits()) {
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
                      DispatchZipWriter.iso(day.time(visit.arrival())))));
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
    return new RoutesGeoJson("FeatureCollection", features);
  }

  private static Feature feature(
      String shape, List<?> coordinates, Map<String, Object> properties) {
    return new Feature("Feature", new Geometry(shape, coordinates), new TreeMap<>(properties));
  }

  private static List<Double> position(Location place) {
    return List.of(place.x(), place.y());
  }
}
