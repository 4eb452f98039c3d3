package org.vendplan.cli.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vendplan.domain.ledger.Comparison;
import org.vendplan.domain.ledger.Outcome;
import org.vendplan.domain.plan.Policy;
import org.vendplan.formats.network.Band;
import org.vendplan.formats.network.ExampleNetwork;

/** The runs that the paper's experiments need, and their results. */
public final class Study {
  static final List<Policy> POLICIES = List.of(Policy.YANG, Policy.PAPER, Policy.PROFIT);

  private final int machines;
  private final long seed;
  private final Map<ExampleNetwork, Comparison> results = new HashMap<>();

  public Study(int machines, long seed) {
    this.machines = machines;
    this.seed = seed;
  }

  /** Each network once. Only paper has an allowance, so the others are not run again for it. */
  public Map<ExampleNetwork, List<Policy>> runs() {
    Map<ExampleNetwork, List<Policy>> runs = new LinkedHashMap<>();
    Arrays.stream(Band.values()).forEach(band -> runs.put(network(band), POLICIES));
    for (Sweep sweep : Sweep.values()) {
      sweep.values.forEach(
          value ->
              runs.putIfAbsent(
                  network(sweep, value),
                  sweep == Sweep.ALLOWANCE ? List.of(Policy.PAPER) : POLICIES));
    }
    return runs;
  }

  public void add(ExampleNetwork network, Comparison comparison) {
    results.put(network, comparison);
  }

  ExampleNetwork network(Band band) {
    return new ExampleNetwork(band, machines, 1, seed);
  }

  ExampleNetwork network(Sweep sweep, double value) {
    return sweep.vary(network(Band.MID), value);
  }

  Outcome outcome(ExampleNetwork network, Policy policy) {
    return requireNonNull(results.get(network)).outcomes().stream()
        .filter(outcome -> outcome.policy() == policy)
        .findFirst()
        .orElseGet(() -> outcome(network(Band.MID), policy));
  }

  /** In won. A percentage would mislead where Yang's profit nears 0. */
  double gain(ExampleNetwork network, Policy policy) {
    return outcome(network, policy).profit().mean() - outcome(network, Policy.YANG).profit().mean();
  }
}
