package org.vendplan.simulation.report;

import java.util.List;
import org.vendplan.domain.network.Location;
import org.vendplan.formats.value.NumberFormats;

/** Fits locations into a drawing 600 pixels wide, north up and at one scale in both directions. */
public final class MapProjection {
  private static final double WIDTH = 600;
  private static final double BORDER = 20;
  private static final double KM_PER_DEGREE = 111.195;

  public final int height;
  public final String scaleBarLabel;
  public final int scaleBarLength;

  /** The length of a unit of x in units of y, since meridians converge towards the poles. */
  private final double eastScale;

  private final double west;
  private final double north;
  private final double pixelsPerUnit;

  MapProjection(List<Location> locations, boolean geographic) {
    var xs = locations.stream().mapToDouble(Location::x).summaryStatistics();
    var ys = locations.stream().mapToDouble(Location::y).summaryStatistics();
    eastScale = geographic ? Math.cos(Math.toRadians(ys.getAverage())) : 1;
    double kmPerUnit = geographic ? KM_PER_DEGREE : 1;
    double extent = Math.max((xs.getMax() - xs.getMin()) * eastScale, ys.getMax() - ys.getMin());
    double span = Math.max(1 / kmPerUnit, extent); // At least a kilometre.
    pixelsPerUnit = (WIDTH - 2 * BORDER) / span;
    west = (xs.getMin() + xs.getMax() - span / eastScale) / 2;
    north = ys.getMax();
    height = (int) ((ys.getMax() - ys.getMin()) * pixelsPerUnit + 3 * BORDER);
    // The largest power of ten that fits into a third of the width.
    double barKm = Math.pow(10, Math.floor(Math.log10(WIDTH / 3 / pixelsPerUnit * kmPerUnit)));
    scaleBarLabel = NumberFormats.plain(barKm) + " km";
    scaleBarLength = (int) Math.round(barKm / kmPerUnit * pixelsPerUnit);
  }

  String x(Location location) {
    return NumberFormats.fixed(BORDER + (location.x() - west) * eastScale * pixelsPerUnit, 1);
  }

  String y(Location location) {
    return NumberFormats.fixed(BORDER + (north - location.y()) * pixelsPerUnit, 1);
  }
}
