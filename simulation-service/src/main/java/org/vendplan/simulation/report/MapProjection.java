package org.vendplan.simulation.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.vendplan.domain.network.Location;
import org.vendplan.formats.value.NumberFormats;

/** Fits places into a drawing, north up and at one scale. */
final class MapProjection {
  private static final double SIZE = 600;
  private static final double BORDER = 20;
  private static final double KM_PER_DEGREE = 111.195;

  private final double eastScale;
  private final double west;
  private final double north;
  private final double scale;
  private final double height;
  private final double kmPerUnit;

  MapProjection(List<Location> places, boolean geographic) {
    DoubleSummaryStatistics xs = places.stream().mapToDouble(Location::x).summaryStatistics();
    DoubleSummaryStatistics ys = places.stream().mapToDouble(Location::y).summaryStatistics();
    eastScale = geographic ? Math.cos(Math.toRadians(ys.getAverage())) : 1;
    kmPerUnit = geographic ? KM_PER_DEGREE : 1;
    double span =
        Math.max(
            1 / kmPerUnit,
            Math.max((xs.getMax() - xs.getMin()) * eastScale, ys.getMax() - ys.getMin()));
    scale = (SIZE - 2 * BORDER) / span;
    west = (xs.getMin() + xs.getMax() - span / eastScale) / 2;
    north = ys.getMax();
    height = (ys.getMax() - ys.getMin()) * scale + 3 * BORDER;
  }

  String x(Location place) {
    return NumberFormats.fixed(BORDER + (place.x() - west) * eastScale * scale, 1);
  }

  String y(Location place) {
    return NumberFormats.fixed(BORDER + (north - place.y()) * scale, 1);
  }

  int height() {
    return (int) height;
  }

  /** A round distance for the scale bar. */
  double barKm() {
    return Math.pow(10, Math.floor(Math.log10(SIZE / 3 / scale * kmPerUnit)));
  }

  int barLength() {
    return (int) Math.round(barKm() / kmPerUnit * scale);
  }
}
