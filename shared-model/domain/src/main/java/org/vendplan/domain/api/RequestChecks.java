package org.vendplan.domain.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblem;
import org.vendplan.domain.problem.InputProblems;

/** Checks that requests share. */
public final class RequestChecks {
  private RequestChecks() {}

  public static String required(String field, @Nullable String value, InputProblems problems) {
    if (value == null || value.isBlank()) {
      problems.error(InputProblem.of(field + " is required"));
      return "";
    }
    return value;
  }

  /** The named policies, each once, or the default. */
  public static List<Policy> policies(@Nullable List<String> names, InputProblems problems) {
    if (names == null || names.isEmpty()) {
      return List.of(Policy.PROFIT);
    }
    Set<Policy> policies = new LinkedHashSet<>();
    for (String name : names) {
      try {
        policies.add(Policy.named(String.valueOf(name)));
      } catch (IllegalArgumentException unknown) {
        problems.error(InputProblem.of(String.valueOf(unknown.getMessage())));
      }
    }
    return List.copyOf(policies);
  }

  static void within(String field, int value, int most, InputProblems problems) {
    if (value < 1 || value > most) {
      problems.error(InputProblem.of(field + " must be from 1 to " + most + ", not " + value));
    }
  }
}
