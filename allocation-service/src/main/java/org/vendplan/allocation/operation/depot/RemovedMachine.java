package org.vendplan.allocation.operation.depot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.ledger.MachineOpeningState;
import org.vendplan.domain.network.Machine;

/**
 * A machine that an update has left out. Its late reports are still booked, and it goes on as it
 * was if it comes back.
 *
 * @param machine as it was last stated, at the depot that now keeps its books
 * @param setup null if it never had a plan
 */
public record RemovedMachine(Machine machine, @Nullable MachineLayoutsAndPins setup) {
  public RemovedMachine keptBy(String depot) {
    // The depot that has kept its books so far has some of them.
    MachineLayoutsAndPins moved =
        setup == null ? null : setup.leaving(machine.depot()).leaving(depot);
    return new RemovedMachine(machine.withDepot(depot), moved);
  }

  /** Whether this depot, whose plan may still have the machine, books it as a removed one. */
  public boolean isKeptBy(String depot, DepotPlanState state) {
    return machine.depot().equals(depot) && !state.machines().containsKey(machine.name());
  }

  /** One that never had a plan was never in the network for a whole day. */
  MachineOpeningState start() {
    return setup == null ? new MachineOpeningState(1, Map.of(), 1).removedOn(0) : setup.start();
  }

  /** Empty if it never had a plan. */
  public Optional<MachineLayoutsAndPins> setupOnReturn(int today) {
    return Optional.ofNullable(setup).map(known -> known.with(known.start().backOn(today)));
  }

  public List<String> formerDepots() {
    return setup == null ? List.of() : setup.formerDepots();
  }
}
