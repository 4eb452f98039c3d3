package org.vendplan.domain.job;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.Problems;

/** A checked request for a simulation. */
public record RunSpec(
    String network,
    List<Policy> policies,
    int days,
    int replications,
    long seed,
    @Nullable String customers) {
  public static final int MAX_DAYS = 3660;
  private static final int MAX_REPLICATIONS = 1000;

  /** Applies the defaults, or refuses the request with all its problems. */
  public static RunSpec of(RunRequest request) {
    Problems problems = new Problems();
    String network = Requests.required("network", request.network(), problems);
    List<Policy> policies = Requests.policies(request.policies(), problems);
    int days = Objects.requireNonNullElse(request.days(), 90);
    int replications =
        Objects.requireNonNullElse(request.replications(), request.customers() == null ? 3 : 1);
    Requests.within("days", days, MAX_DAYS, problems);
    Requests.within("replications", replications, MAX_REPLICATIONS, problems);
    problems.refuseIfAny();
    return new RunSpec(
        network,
        policies,
        days,
        request.customers() == null ? replications : 1,
        Objects.requireNonNullElse(request.seed(), 1L),
        request.customers());
  }
}
