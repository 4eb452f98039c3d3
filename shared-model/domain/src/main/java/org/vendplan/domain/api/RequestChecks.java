package org.vendplan.domain.api;

import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;

/** Checks that several requests share. */
public final class RequestChecks {
  private RequestChecks() {}

  /** The value, or an error and an empty string where it is missing. */
  public static String required(String field, @Nullable String value, InputProblems problems) {
    if (value == null || value.isBlank()) {
      problems.error(field + " is required");
      return "";
    }
    return value;
  }

  /** The named policies, each once; {@code profit} where none is named. */
  public static List<Policy> policies(@Nullable List<String> names, InputProblems problems) {
    if (names == null || names.isEmpty()) {
      return List.of(Policy.PROFIT);
    }
    var policies = new LinkedHashSet<Policy>();
    for (String name : names) {
      try {
        policies.add(Policy.named(String.valueOf(name)));
      } catch (IllegalArgumentException unknown) {
        problems.error(String.valueOf(unknown.getMessage()));
      }
    }
    return List.copyOf(policies);
  }
}
