package org.vendplan.domain.network;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A checked network. It never changes: an edit makes another network.
 *
 * @param substitutions null where customers choose within the category, in proportion to demand
 * @param selections null where the network has neither selections nor serial numbers
 */
public record Network(
    NetworkSettings settings,
    boolean geographic,
    List<Depot> depots,
    List<Machine> machines,
    List<Product> products,
    List<VehicleType> vehicles,
    @Nullable List<Substitution> substitutions,
    RoadDistances roads,
    List<Planogram> planograms,
    @Nullable SelectionMapping selections) {

  public Network(
      NetworkSettings settings,
      boolean geographic,
      List<Depot> depots,
      List<Machine> machines,
      List<Product> products,
      List<VehicleType> vehicles,
      @Nullable List<Substitution> substitutions,
      RoadDistances roads,
      List<Planogram> planograms) {
    this(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        null);
  }

  /** The product that a machine sells under a selection of its audits. */
  public Optional<String> productAt(String machine, String selection) {
    return selections == null ? Optional.empty() : selections.productAt(machine, selection);
  }

  public Network withMachines(List<Machine> others) {
    return new Network(
        settings,
        geographic,
        depots,
        others,
        products,
        vehicles,
        substitutions,
        roads,
        planograms,
        selections);
  }

  public Network withRoads(RoadDistances others) {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        vehicles,
        substitutions,
        others,
        planograms,
        selections);
  }

  Network withVehicles(List<VehicleType> others) {
    return new Network(
        settings,
        geographic,
        depots,
        machines,
        products,
        others,
        substitutions,
        roads,
        planograms,
        selections);
  }

  public ZoneId zoneOf(String depot) {
    return ZoneId.of(
        depots.stream()
            .filter(own -> own.name().equals(depot))
            .map(Depot::timeZone)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(settings.rhythm().timeZone()));
  }

  /** One depot as a network of its own, in its time zone and with this date as day 1. */
  public Network forDepot(String depot, LocalDate start) {
    List<Machine> own = machines.stream().filter(machine -> machine.depot().equals(depot)).toList();
    Set<String> names = own.stream().map(Machine::name).collect(Collectors.toSet());
    WeeklyRhythm rhythm = settings.rhythm();
    return new Network(
        settings.withRhythm(
            new WeeklyRhythm(
                zoneOf(depot).getId(),
                start,
                rhythm.dayStart(),
                rhythm.dayProfile(),
                rhythm.weekProfile(),
                rhythm.workingDays())),
        geographic,
        depots.stream().filter(other -> other.name().equals(depot)).toList(),
        own,
        products,
        vehicles.stream().filter(van -> van.depot().equals(depot)).toList(),
        substitutions == null
            ? null
            : substitutions.stream()
                .filter(row -> row.machine() == null || names.contains(row.machine()))
                .toList(),
        roads.restrictedTo(place -> place.equals(depot) || names.contains(place)),
        planograms.stream().filter(planogram -> names.contains(planogram.machine())).toList(),
        selections == null ? null : selections.restrictedTo(names));
  }

  /** The depots that serve a machine, in the order of their file. */
  public List<String> activeDepots() {
    Set<String> used = machines.stream().map(Machine::depot).collect(Collectors.toSet());
    return depots.stream().map(Depot::name).filter(used::contains).toList();
  }
}
