package org.vendplan.domain.api;

import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;

/** A checked request for a simulation. */
@Schema(name = "RunSpec")
public record SimulationSpec(
    String network,
    List<Policy> policies,
    int days,
    int replications,
    long seed,
    @Nullable String customers) {
  public static final int MAX_DAYS = 3660;
  private static final int MAX_REPLICATIONS = 1000;

  /** Applies the defaults, or refuses the request with all its problems. */
  public static SimulationSpec of(SimulationRequest request) {
    InputProblems problems = new InputProblems();
    String network = RequestChecks.required("network", request.network(), problems);
    List<Policy> policies = RequestChecks.policies(request.policies(), problems);
    int days = Objects.requireNonNullElse(request.days(), 90);
    int replications =
        Objects.requireNonNullElse(request.replications(), request.customers() == null ? 3 : 1);
    RequestChecks.within("days", days, MAX_DAYS, problems);
    RequestChecks.within("replications", replications, MAX_REPLICATIONS, problems);
    problems.throwIfErrors();
    return new SimulationSpec(
        network,
        policies,
        days,
        request.customers() == null ? replications : 1,
        Objects.requireNonNullElse(request.seed(), 1L),
        request.customers());
  }
}
