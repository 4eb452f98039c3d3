package org.vendplan.demand.estimation;

import static java.util.stream.Collectors.toMap;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.vendplan.demand.observation.DemandObservations;
import org.vendplan.demand.observation.SalesPanel;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PlanTimeline;
import org.vendplan.domain.network.Product;
import org.vendplan.domain.network.WeeklyRhythm;

/** Brings a network's demand up to date with what its machines have reported. */
public final class NetworkDemandUpdater {

  private NetworkDemandUpdater() {}

  /**
   * The stated demand is the prior, and stands where nothing was seen. Facts after {@code now}, and
   * those of machines and products that the network lacks, are ignored.
   */
  public static Network update(Network stated, DemandObservations seen, LocalDateTime now) {
    var categories = stated.products().stream().collect(toMap(Product::name, Product::category));
    var prior = stated.machines().stream().collect(toMap(Machine::name, Machine::demand));
    WeeklyRhythm rhythm = stated.settings().rhythm();
    var assumed =
        new DemandAssumptions(
            rhythm.dayProfile(),
            rhythm.weekProfile(),
            categories,
            stated.substitutions(),
            stated.settings().giveUp(),
            Set.of());
    PlanTimeline timeline = assumed.timeline();
    List<SalesPanel> panels = new ArrayList<>();
    for (Machine machine : stated.machines()) {
      panels.add(seen.panelSoFar(machine, categories.keySet(), now, timeline));
    }
    DemandEstimate estimate = new DemandEstimator(panels, assumed, prior).estimate();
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
        stated.selections(),
        stated.access(),
        stated.categorySeasons());
  }

  private static Machine updated(Machine machine, DemandEstimate estimate) {
    Map<String, Double> demand = new TreeMap<>(machine.demand());
    demand.putAll(estimate.ratesAt(machine.name()));
    return machine.withDemand(demand);
  }
}
