package org.vendplan.domain.event;

import org.vendplan.domain.plan.Policy;

/** Names the plan that a job needs for one depot under one policy. */
public record PlanId(String job, String network, Policy policy, String depot) {

  public String key() {
    return job + "/" + policy + "/" + depot;
  }
}
