package org.vendplan.domain.event;

import org.vendplan.domain.plan.Policy;

/**
 * One depot under one policy in one replication of a run: a chain of days that waits for no other.
 */
public record Trial(String run, String network, Policy policy, int replication, String depot) {

  public String key() {
    return run + "/" + policy + "/" + replication + "/" + depot;
  }

  public PlanId plan() {
    return new PlanId(run, network, policy, depot);
  }
}
