package org.vendplan.routing.search;

/**
 * The clock of a routing problem, by place.
 *
 * @param minutes from the start of service at one place to the arrival at another; a drive from the
 *     depot includes loading. Empty where time sets no limit.
 * @param reload the loading that a van's first trip is spared
 */
public record TimeConstraints(double[][] minutes, double[] opens, double[] closes, double reload) {
  public static final TimeConstraints NONE =
      new TimeConstraints(new double[0][], new double[0], new double[0], 0);

  /** The depot's service time is the time to reload. */
  public static TimeConstraints of(
      DistanceMatrix.Measure drive, double[] service, double[] opens, double[] closes) {
    double[][] minutes = new double[service.length][service.length];
    for (int a = 0; a < service.length; a++) {
      for (int b = 0; b < service.length; b++) {
        minutes[a][b] = a == b ? 0 : service[a] + drive.between(a, b);
      }
    }
    return new TimeConstraints(minutes, opens, closes, service[0]);
  }

  boolean isLimited() {
    return minutes.length > 0;
  }
}
