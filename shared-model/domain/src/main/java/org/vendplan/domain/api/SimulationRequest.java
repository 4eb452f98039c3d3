package org.vendplan.domain.api;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a simulation run. What is left out takes its default.
 *
 * @param replications how often the days are simulated, each time with other random customers
 * @param customers the id of recorded customers, which replace the random ones
 * @param backtest whether those customers are a log's sales, so that the report states the limits
 *     of such a replay
 */
@Schema(name = "RunRequest")
public record SimulationRequest(
    @Nullable String network,
    @Nullable List<String> policies,
    @Nullable Integer days,
    @Nullable Integer replications,
    @Nullable Long seed,
    @Nullable String customers,
    @Nullable Boolean backtest) {
  public SimulationRequest(
      @Nullable String network,
      @Nullable List<String> policies,
      @Nullable Integer days,
      @Nullable Integer replications,
      @Nullable Long seed,
      @Nullable String customers) {
    this(network, policies, days, replications, seed, customers, null);
  }
}
