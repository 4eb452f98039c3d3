package org.vendplan.routing.search;

/**
 * The durations and time windows of a routing problem, by place.
 *
 * @param minutes from the start of service at one place to the arrival at another; a drive from the
 *     depot includes reloading. Empty where time sets no limit.
 * @param reloadMinutes the time to reload, which a van's first trip does not need
 */
public record TimeConstraints(
    double[][] minutes, double[] opens, double[] closes, double reloadMinutes) {
  public static final TimeConstraints NONE =
      new TimeConstraints(new double[0][], new double[0], new double[0], 0);

  /** The depot's service time is the time to reload. */
  public static TimeConstraints of(
      DistanceMatrix.DriveMeasure drive, double[] service, double[] opens, double[] closes) {
    double[][] minutes = new double[service.length][service.length];
    for (int from = 0; from < service.length; from++) {
      for (int to = 0; to < service.length; to++) {
        minutes[from][to] = from == to ? 0 : service[from] + drive.between(from, to);
      }
    }
    return new TimeConstraints(minutes, opens, closes, service[0]);
  }

  boolean isLimited() {
    return minutes.length > 0;
  }
}
