package org.vendplan.allocation.operation.depot;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The machines that an update has given to a depot, and that its plan does not have yet.
 *
 * @param moved those from other depots, with what was remembered there
 * @param added those that are new to the operation
 */
public record IncomingMachines(Map<String, MachineSetup> moved, Set<String> added) {
  public static final IncomingMachines NONE = new IncomingMachines(Map.of(), Set.of());

  /** They take the place of what the depot remembers from an earlier stay. */
  Map<String, MachineSetup> mergedWith(@Nullable DepotState state) {
    Map<String, MachineSetup> files = new HashMap<>(state == null ? Map.of() : state.machines());
    files.keySet().removeAll(added);
    files.putAll(moved);
    return files;
  }
}
