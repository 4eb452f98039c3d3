package org.vendplan.allocation.application;

import static java.util.stream.Collectors.toMap;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Transaction;

/** Passes a machine's layout, pins and start on when an update gives it to another depot. */
@Singleton
class MachineTransfers {
  @Inject DepotRepository depots;
  @Inject IncomingMachineRepository incoming;
  @Inject JournalRepository journals;

  /** The caller holds the locks of all the operation's depots. */
  void handOver(String operation, Network before, Network after, LocalDate today, Transaction tx) {
    Map<String, String> formerDepots =
        before.machines().stream().collect(toMap(Machine::name, Machine::depot));
    Map<String, IncomingMachines> leaving = new HashMap<>();
    Set<String> receivers = new HashSet<>();
    for (Machine machine : after.machines()) {
      String name = machine.name();
      String former = formerDepots.get(name);
      if (machine.depot().equals(former)) {
        continue;
      }
      String receiver = OperatedDepot.id(operation, machine.depot());
      receivers.add(receiver);
      if (former == null) {
        incoming.add(receiver, name, null, tx);
        continue;
      }
      IncomingMachines known =
          leaving.computeIfAbsent(former, depot -> asLeaving(operation, depot, tx));
      incoming.remove(OperatedDepot.id(operation, former), name, tx);
      if (known.added().contains(name) || known.moved().containsKey(name)) {
        incoming.add(receiver, name, known.moved().get(name), tx);
      }
    }
    // The former depots may not have booked the latest reports, so the receivers review them.
    receivers.forEach(receiver -> journals.noteChange(receiver, today, Duration.ZERO, tx));
  }

  /** All of a depot's machines as another would get them. One may move on before it has arrived. */
  private IncomingMachines asLeaving(String operation, String depot, Transaction tx) {
    String id = OperatedDepot.id(operation, depot);
    Map<String, MachineLayoutsAndPins> setups = new HashMap<>();
    depots
        .find(id, tx)
        .flatMap(OperatedDepot::state)
        .ifPresent(state -> setups.putAll(state.machines()));
    setups.replaceAll((machine, setup) -> setup.leaving(depot));
    IncomingMachines notYetArrived = incoming.at(id, tx);
    return new IncomingMachines(notYetArrived.mergedWith(setups), notYetArrived.added());
  }
}
