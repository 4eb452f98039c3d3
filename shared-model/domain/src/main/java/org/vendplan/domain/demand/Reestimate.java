package org.vendplan.domain.demand;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;

/** Brings a network's demand up to date with what its machines reported. */
public final class Reestimate {
  private static final double PRIOR_DAYS = 7;

  private Reestimate() {}

  public static Network of(Network stated, Observations seen, LocalDateTime now) {
    return new Network(
        stated.settings(),
        stated.geographic(),
        stated.depots(),
        stated.machines().stream().map(machine -> updated(machine, seen)).toList(),
        stated.products(),
        stated.vehicles(),
        stated.substitutions(),
        stated.roads(),
        stated.planograms());
  }

  private static Machine updated(Machine machine, Observations seen) {
    LocalDate first = seen.first.get(machine.name());
    LocalDate last = seen.last.get(machine.name());
    if (first == null || last == null) {
      return machine;
    }
    double days = last.toEpochDay() - first.toEpochDay() + 1.0;
    Map<String, Double> demand = new TreeMap<>(machine.demand());
    seen.units
        .getOrDefault(machine.name(), Map.of())
        .forEach(
            (product, units) ->
                demand.computeIfPresent(
                    product,
                    (key, mean) -> (Math.max(0, units) + PRIOR_DAYS * mean) / (days + PRIOR_DAYS)));
    return machine.withDemand(demand);
  }
}
