package org.vendplan.domain.network;

import java.util.List;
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
    Settings settings,
    boolean geographic,
    List<Depot> depots,
    List<Machine> machines,
    List<Product> products,
    List<Vehicle> vehicles,
    @Nullable List<Substitution> substitutions,
    Roads roads,
    List<Planogram> planograms,
    @Nullable Selections selections) {

  public Network(
      Settings settings,
      boolean geographic,
      List<Depot> depots,
      List<Machine> machines,
      List<Product> products,
      List<Vehicle> vehicles,
      @Nullable List<Substitution> substitutions,
      Roads roads,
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

  /** The depots that serve a machine, in the order of their file. */
  public List<String> activeDepots() {
    Set<String> used = machines.stream().map(Machine::depot).collect(Collectors.toSet());
    return depots.stream().map(Depot::name).filter(used::contains).toList();
  }
}
