package org.vendplan.domain.network;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A point: km east and north on a plane, or longitude (x) and latitude (y) in degrees. */
@Schema(name = "Place")
public record Location(double x, double y) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  /** The straight or great-circle distance. {@link StrictMath} gives the same bits on any host. */
  public double kmTo(Location other, boolean geographic) {
    double east = other.x - x;
    double north = other.y - y;
    if (!geographic) {
      return Math.sqrt(east * east + north * north);
    }
    double haversine =
        halfSineSquared(north)
            + StrictMath.cos(Math.toRadians(y))
                * StrictMath.cos(Math.toRadians(other.y))
                * halfSineSquared(east);
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, Math.sqrt(haversine)));
  }

  private static double halfSineSquared(double degrees) {
    double sine = StrictMath.sin(Math.toRadians(degrees) / 2);
    return sine * sine;
  }
}
