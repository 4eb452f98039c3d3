package org.vendplan.domain.plan;

import java.util.Arrays;
import java.util.Locale;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.problem.BadInputException;
import org.vendplan.domain.problem.InputProblem;

/** A way to choose layouts, visits and routes; docs/model.md describes each. */
public enum Policy {
  YANG,
  PAPER,
  CURRENT,
  PROFIT;

  /** Whether it packs and routes as Park, Jang and Park (2011) do. */
  public boolean usesPaperRules() {
    return this == YANG || this == PAPER;
  }

  /** Refuses a network that lacks what this policy needs. */
  public void checkNetwork(Network network) {
    if (this == CURRENT && network.planograms().isEmpty()) {
      String cause = "is missing or empty, and the policy current follows it";
      throw new BadInputException(InputProblem.in("planogram.csv", cause));
    }
  }

  /** The policy with this name, in any case. */
  public static Policy named(String name) {
    for (Policy policy : values()) {
      if (policy.name().equalsIgnoreCase(name.strip())) {
        return policy;
      }
    }
    throw new IllegalArgumentException(
        "there is no policy '" + name + "'; choose from " + Arrays.toString(values()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
