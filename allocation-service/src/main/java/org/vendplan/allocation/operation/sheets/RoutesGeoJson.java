package org.vendplan.allocation.operation.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Location;

/** Routes as GeoJSON (RFC 7946): a line for each route, and a point for each depot and stop. */
record RoutesGeoJson(String type, List<Feature> features) {
  record Feature(String type, Geometry geometry, Map<String, Object> properties) {
    Feature with(String property, Object value) {
      properties.put(property, value);
      return this;
    }
  }

  record Geometry(String type, List<?> coordinates) {}

  static RoutesGeoJson of(List<DayTimetable> days) {
    var map = new RoutesGeoJson("FeatureCollection", new ArrayList<>());
    for (DayTimetable day : days) {
      List<Double> depot = position(day.territory().depot().place());
      map.add("depot", "Point", depot).with("depot", day.depot());
      day.routes().forEach(route -> map.addRoute(day, route, depot));
    }
    return map;
  }

  private void addRoute(DayTimetable day, RouteTimetable route, List<Double> depot) {
    var line = new ArrayList<List<Double>>();
    int trip = 0;
    for (RouteTimetable.TimedStop stop : route.visits()) {
      if (stop.trip() > trip) {
        line.add(depot);
      }
      trip = stop.trip();
      line.add(position(day.place(stop)));
      add("stop", "Point", position(day.place(stop)))
          .with("route", route.route().name())
          .with("stop", stop.number())
          .with("machine", stop.machine())
          .with("arrival", day.isoArrival(stop));
    }
    line.add(depot);
    add("route", "LineString", line)
        .with("depot", day.depot())
        .with("route", route.route().name())
        .with("vehicle", route.route().vehicle())
        .with("km", Math.rint(route.km() * 100) / 100);
  }

  private Feature add(String kind, String shape, List<?> coordinates) {
    var feature = new Feature("Feature", new Geometry(shape, coordinates), new TreeMap<>());
    features.add(feature);
    return feature.with("kind", kind);
  }

  private static List<Double> position(Location place) {
    return List.of(place.x(), place.y());
  }
}
