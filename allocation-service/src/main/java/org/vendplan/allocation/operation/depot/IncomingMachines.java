package org.vendplan.allocation.operation.depot;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.vendplan.domain.network.MachineName;

/**
 * The machines that an update has given to a depot, and that its plan does not have yet.
 *
 * @param moved those from other depots, with their setups there
 * @param added those that are new to the operation
 */
public record IncomingMachines(
    Map<@MachineName String, MachineLayoutsAndPins> moved, Set<@MachineName String> added) {
  public static final IncomingMachines NONE = new IncomingMachines(Map.of(), Set.of());

  /** They take the place of what the depot remembers of them from an earlier stay. */
  public Map<String, MachineLayoutsAndPins> mergedWith(
      Map<String, MachineLayoutsAndPins> remembered) {
    Map<String, MachineLayoutsAndPins> setups = new HashMap<>(remembered);
    setups.keySet().removeAll(added);
    setups.putAll(moved);
    return setups;
  }
}
