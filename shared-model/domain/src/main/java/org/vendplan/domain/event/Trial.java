package org.vendplan.domain.event;

import org.vendplan.domain.plan.Policy;

/**
 * One depot under one policy in one replication of a simulation run: a chain of days that waits for
 * no other. On the wire a {@link RealDay} uses the same fields.
 *
 * @param run the id of the simulation run
 * @param replication from 1; each has other random customers
 */
public record Trial(String run, String network, Policy policy, int replication, String depot) {
  public String key() {
    return run + "/" + policy + "/" + replication + "/" + depot;
  }

  public PlanId planId() {
    return new PlanId(run, network, policy, depot);
  }
}
