package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.PolicyComparison;
import org.vendplan.domain.ledger.PolicyOutcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.intake.example.DemandBand;
import org.vendplan.intake.example.PaperExampleNetwork;

/** The runs that the paper's experiments need, and their results. */
public final class PaperExperiments {
  static final List<Policy> POLICIES = List.of(Policy.YANG, Policy.PAPER, Policy.PROFIT);

  private final int machines;
  private final long seed;
  private final Map<PaperExampleNetwork, PolicyComparison> results = new HashMap<>();

  public PaperExperiments(int machines, long seed) {
    this.machines = machines;
    this.seed = seed;
  }

  /** The runs to make. Only paper has a stock-out allowance, so only it runs in that sweep. */
  public Map<PaperExampleNetwork, List<Policy>> policiesByNetwork() {
    Map<PaperExampleNetwork, List<Policy>> runs = new LinkedHashMap<>();
    Arrays.stream(DemandBand.values()).forEach(band -> runs.put(network(band), POLICIES));
    for (SensitivitySweep sweep : SensitivitySweep.values()) {
      var policies = sweep == SensitivitySweep.ALLOWANCE ? List.of(Policy.PAPER) : POLICIES;
      sweep.values.forEach(value -> runs.putIfAbsent(network(sweep, value), policies));
    }
    return runs;
  }

  public void addResult(PaperExampleNetwork network, PolicyComparison comparison) {
    results.put(network, comparison);
  }

  PaperExampleNetwork network(DemandBand band) {
    return new PaperExampleNetwork(band, machines, 1, seed);
  }

  PaperExampleNetwork network(SensitivitySweep sweep, double value) {
    return sweep.vary(network(DemandBand.MID), value);
  }

  /** A policy that was not run on the network has the outcome that it had on the mid network. */
  PolicyOutcome outcome(PaperExampleNetwork network, Policy policy) {
    return requireNonNull(results.get(network)).outcomes().stream()
        .filter(outcome -> outcome.policy() == policy)
        .findFirst()
        .orElseGet(() -> outcome(network(DemandBand.MID), policy));
  }

  /** In won. A percentage would mislead where Yang's profit nears 0. */
  double gainOverYang(PaperExampleNetwork network, Policy policy) {
    return outcome(network, policy).profit().mean() - outcome(network, Policy.YANG).profit().mean();
  }
}
