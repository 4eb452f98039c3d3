package org.vendplan.domain.event;

import java.util.Optional;
import org.vendplan.domain.plan.Policy;

/**
 * One depot under one policy in one replication of a run: a chain of days that waits for no other.
 * In real operation the run is {@code real:NAME} or {@code preview:NAME}, and the replication
 * numbers the editions of a day, of which the highest holds.
 */
public record Trial(String run, String network, Policy policy, int replication, String depot) {
  private static final String REAL = "real:";
  private static final String PREVIEW = "preview:";

  public static String runOf(String operation, boolean issued) {
    return (issued ? REAL : PREVIEW) + operation;
  }

  /** The operation that a run belongs to. A key begins with its run, so it will do as well. */
  public static Optional<String> operationOf(String run) {
    return run.startsWith(REAL) || run.startsWith(PREVIEW)
        ? Optional.of(run.substring(run.indexOf(':') + 1).replaceFirst("(?s)/.*", ""))
        : Optional.empty();
  }

  public String key() {
    return run + "/" + policy + "/" + replication + "/" + depot;
  }

  public PlanId planId() {
    return new PlanId(run, network, policy, depot);
  }
}
