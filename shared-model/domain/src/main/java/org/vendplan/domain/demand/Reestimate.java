package org.vendplan.domain.demand;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.Rhythm;

/** Brings a network's demand up to date with what its machines reported. */
public final class Reestimate {
  private static final int HISTORY_DAYS = 182;

  private Reestimate() {}

  /**
   * The stated demand is the prior, and stands where nothing was seen. Facts after {@code now}, and
   * those of machines and products that the network lacks, are ignored.
   */
  public static Network of(Network stated, Observations seen, LocalDateTime now) {
    Map<String, String> categories =
        stated.products().stream().collect(Collectors.toMap(Product::name, Product::category));
    Map<String, Map<String, Double>> prior =
        stated.machines().stream().collect(Collectors.toMap(Machine::name, Machine::demand));
    Rhythm rhythm = stated.settings().rhythm();
    DemandEstimate estimate =
        new Estimator(
                stated.machines().stream()
                    .map(
                        machine ->
                            panel(
                                machine,
                                seen.at(machine.name()),
                                categories.keySet(),
                                Minutes.of(now)))
                    .toList(),
                new Assumptions(
                    rhythm.dayProfile(),
                    rhythm.weekProfile(),
                    categories,
                    stated.substitutions(),
                    stated.settings().giveUp(),
                    Set.of()),
                prior)
            .run();
    return new Network(
        estimate.appliedTo(stated.settings()),
        stated.geographic(),
        stated.depots(),
        stated.machines().stream().map(machine -> updated(machine, estimate)).toList(),
        stated.products(),
        stated.vehicles(),
        estimate.substitutions() == null ? stated.substitutions() : estimate.substitutions(),
        stated.roads(),
        stated.planograms(),
        stated.selections());
  }

  /** A machine's period ends with its last report, since the next may merely be late. */
  private static Panel panel(
      Machine machine, Map<String, Trace> traces, Set<String> known, double now) {
    double end =
        traces.values().stream()
            .mapToDouble(trace -> trace.lastHeard(now))
            .filter(Double::isFinite)
            .max()
            .orElse(Minutes.midnight(now));
    double first = traces.values().stream().mapToDouble(Trace::firstHeard).min().orElse(end);
    double start =
        Math.min(end, Math.max(first, Minutes.midnight(end) - HISTORY_DAYS * Minutes.DAY));
    List<String> products =
        Stream.concat(
                machine.demand().keySet().stream(),
                traces.keySet().stream().filter(known::contains))
            .distinct()
            .sorted()
            .toList();
    return Panels.of(machine.name(), products, traces, new Period(start, end, false));
  }

  private static Machine updated(Machine machine, DemandEstimate estimate) {
    Map<String, Double> demand = new TreeMap<>(machine.demand());
    demand.putAll(estimate.ratesAt(machine.name()));
    return machine.withDemand(demand);
  }
}
