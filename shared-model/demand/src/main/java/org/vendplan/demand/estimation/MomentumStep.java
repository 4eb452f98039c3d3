package org.vendplan.demand.estimation;

/** Adds momentum to the EM steps of a positive parameter, since plain EM converges slowly. */
final class MomentumStep {
  private static final double MOMENTUM = 0.7;
  private static final double MAX_RATIO = 1.5;

  private MomentumStep() {}

  /** The target, moved on in the direction of the last step. */
  static double next(double previous, double present, double target) {
    double lastStep = Math.max(1 / MAX_RATIO, Math.min(MAX_RATIO, present / previous));
    return target * (1 + MOMENTUM * (lastStep - 1));
  }
}
