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

  /** Each network once. Only paper has an allowance, so the others are not run again for it. */
  public Map<PaperExampleNetwork, List<Policy>> runs() {
    Map<PaperExampleNetwork, List<Policy>> runs = new LinkedHashMap<>();
    Arrays.stream(DemandBand.values()).forEach(band -> runs.put(network(band), POLICIES));
    for (SensitivitySweep sweep : SensitivitySweep.values()) {
      sweep.values.forEach(
          value ->
              runs.putIfAbsent(
                  network(sweep, value),
                  sweep == SensitivitySweep.ALLOWANCE ? List.of(Policy.PAPER) : POLICIES));
    }
    return runs;
  }

  public void add(PaperExampleNetwork network, PolicyComparison comparison) {
    results.put(network, comparison);
  }

  PaperExampleNetwork network(DemandBand band) {
    return new PaperExampleNetwork(band, machines, 1, seed);
  }

  PaperExampleNetwork network(SensitivitySweep sweep, double value) {
    return sweep.vary(network(DemandBand.MID), value);
  }

  PolicyOutcome outcome(PaperExampleNetwork network, Policy policy) {
    return requireNonNull(results.get(network)).outcomes().stream()
        .filter(outcome -> outcome.policy() == policy)
        .findFirst()
        .orElseGet(() -> outcome(network(DemandBand.MID), policy));
  }

  /** In won. A percentage would mislead where Yang's profit nears 0. */
  double gain(PaperExampleNetwork network, Policy policy) {
    return outcome(network, policy).profit().mean() - outcome(network, Policy.YANG).profit().mean();
  }
}
