package org.vendplan.allocation.operation;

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
public record Arrivals(Map<String, MachineFile> moved, Set<String> added) {
  public static final Arrivals NONE = new Arrivals(Map.of(), Set.of());

  /** They take the place of what the depot remembers from an earlier stay. */
  Map<String, MachineFile> filesWith(@Nullable DepotState state) {
    Map<String, MachineFile> files = new HashMap<>(state == null ? Map.of() : state.machines());
    files.keySet().removeAll(added);
    files.putAll(moved);
    return files;
  }
}
