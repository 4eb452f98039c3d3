package org.vendplan.demand.estimation;

/** A positive quantity on its way to a fixed point. Momentum speeds up the slow crawl of EM. */
final class MomentumStep {
  private static final double MOMENTUM = 0.7;
  private static final double LARGEST_PUSH = 1.5;

  private MomentumStep() {}

  /** The target, pushed on in the direction of the last step. */
  static double next(double former, double present, double target) {
    double step = Math.max(1 / LARGEST_PUSH, Math.min(LARGEST_PUSH, present / former));
    return target * (1 + MOMENTUM * (step - 1));
  }
}
