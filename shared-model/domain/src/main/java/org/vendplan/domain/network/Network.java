package org.vendplan.domain.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A checked network. It never changes: an edit makes another network.
 *
 * @param substitutions null where customers choose within the category, in proportion to demand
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
    List<Planogram> planograms) {

  /** The depots that serve a machine, in the order of their file. */
  public List<String> activeDepots() {
    Set<String> used = machines.stream().map(Machine::depot).collect(Collectors.toSet());
    return depots.stream().map(Depot::name).filter(used::contains).toList();
  }
}
