package org.vendplan.demand.estimation;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.EpochMinutes;
import org.vendplan.demand.observation.EstimationWindow;
import org.vendplan.demand.observation.ProductObservations;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.demand.observation.SalesPanelBuilder;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.WeeklyRhythm;

/** Brings a network's demand up to date with what its machines reported. */
public final class NetworkDemandUpdater {
  private static final int HISTORY_DAYS = 182;

  private NetworkDemandUpdater() {}

  /**
   * The stated demand is the prior, and stands where nothing was seen. Facts after {@code now}, and
   * those of machines and products that the network lacks, are ignored.
   */
  public static Network update(Network stated, DemandObservations seen, LocalDateTime now) {
    Map<String, String> categories =
        stated.products().stream().collect(Collectors.toMap(Product::name, Product::category));
    Map<String, Map<String, Double>> prior =
        stated.machines().stream().collect(Collectors.toMap(Machine::name, Machine::demand));
    WeeklyRhythm rhythm = stated.settings().rhythm();
    DemandEstimate estimate =
        new DemandEstimator(
                stated.machines().stream()
                    .map(
                        machine ->
                            panel(
                                machine,
                                seen.at(machine.name()),
                                categories.keySet(),
                                EpochMinutes.of(now)))
                    .toList(),
                new DemandAssumptions(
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
  private static SalesPanel panel(
      Machine machine, Map<String, ProductObservations> traces, Set<String> known, double now) {
    double end =
        traces.values().stream()
            .mapToDouble(trace -> trace.lastHeard(now))
            .filter(Double::isFinite)
            .max()
            .orElse(EpochMinutes.midnight(now));
    double first =
        traces.values().stream().mapToDouble(ProductObservations::firstHeard).min().orElse(end);
    double start =
        Math.min(
            end, Math.max(first, EpochMinutes.midnight(end) - HISTORY_DAYS * EpochMinutes.DAY));
    List<String> products =
        Stream.concat(
                machine.demand().keySet().stream(),
                traces.keySet().stream().filter(known::contains))
            .distinct()
            .sorted()
            .toList();
    return SalesPanelBuilder.of(
        machine.name(), products, traces, new EstimationWindow(start, end, false));
  }

  private static Machine updated(Machine machine, DemandEstimate estimate) {
    Map<String, Double> demand = new TreeMap<>(machine.demand());
    demand.putAll(estimate.ratesAt(machine.name()));
    return machine.withDemand(demand);
  }
}
