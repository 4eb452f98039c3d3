package org.vendplan.domain.plan;

import java.util.Arrays;
import java.util.Locale;

/** A way to choose layouts, visits and routes. */
public enum Policy {
  YANG,
  PAPER;

  /** The policy with this name, in any case. */
  public static Policy named(String name) {
    return Arrays.stream(values())
        .filter(policy -> policy.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no policy '" + name + "'; choose from " + Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
