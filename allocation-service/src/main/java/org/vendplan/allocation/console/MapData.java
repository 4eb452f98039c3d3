package org.vendplan.allocation.console;

import java.util.List;
import org.vendplan.domain.network.Location;

/** What the console's script draws on a map. A style is a list of CSS classes. */
public record MapData(boolean geographic, List<MapPoint> points, List<MapRoute> lines) {
  /** A machine or a depot, with the text on its marker. */
  public record MapPoint(String name, double x, double y, String style, String mark) {
    static MapPoint of(String name, Location place, String style, String mark) {
      return new MapPoint(name, place.x(), place.y(), style, mark);
    }
  }

  /** A route. */
  public record MapRoute(String name, String style, List<Location> places) {}
}
