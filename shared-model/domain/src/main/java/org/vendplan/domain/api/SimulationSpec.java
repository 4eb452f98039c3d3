package org.vendplan.domain.api;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.plan.Policy;
import org.vendplan.domain.problem.InputProblems;

/** A {@link SimulationRequest} that has been checked, with its defaults filled in. */
@Schema(name = "RunSpec")
public record SimulationSpec(
    String network,
    List<Policy> policies,
    int days,
    int replications,
    long seed,
    @Nullable String customers,
    @Nullable Boolean backtest) {
  public static final int MAX_DAYS = 3660;
  private static final int MAX_REPLICATIONS = 1000;

  public SimulationSpec(
      String network,
      List<Policy> policies,
      int days,
      int replications,
      long seed,
      @Nullable String customers) {
    this(network, policies, days, replications, seed, customers, null);
  }

  /** Refuses a bad request with all its problems. Recorded customers allow one replication only. */
  public static SimulationSpec of(SimulationRequest request) {
    var problems = new InputProblems();
    String network = RequestChecks.required("network", request.network(), problems);
    List<Policy> policies = RequestChecks.policies(request.policies(), problems);
    int days = requireNonNullElse(request.days(), 90);
    int requestedReplications = requireNonNullElse(request.replications(), 3);
    problems.checkCount("days", days, MAX_DAYS);
    problems.checkCount("replications", requestedReplications, MAX_REPLICATIONS);
    if (Boolean.TRUE.equals(request.backtest()) && request.customers() == null) {
      problems.error("a backtest needs customers");
    }
    problems.throwIfErrors();
    int replications = request.customers() == null ? requestedReplications : 1;
    long seed = requireNonNullElse(request.seed(), 1L);
    return new SimulationSpec(
        network, policies, days, replications, seed, request.customers(), request.backtest());
  }
}
