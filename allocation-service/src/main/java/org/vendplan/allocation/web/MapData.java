package org.vendplan.allocation.web;

import java.util.List;
import org.vendplan.domain.network.Place;

/** What the console's script draws on a map. A style is a list of CSS classes. */
public record MapData(boolean geographic, List<Point> points, List<Line> lines) {
  /** A machine or a depot, with the text on its marker. */
  public record Point(String name, double x, double y, String style, String mark) {
    static Point of(String name, Place place, String style, String mark) {
      return new Point(name, place.x(), place.y(), style, mark);
    }
  }

  /** A route. */
  public record Line(String name, String style, List<Place> places) {}
}
