package org.vendplan.allocation.application;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.allocation.operation.identity.Renamer;
import org.vendplan.domain.network.Machine;
import org.vendplan.runtime.database.Transaction;

/**
 * Passes a machine's layout, pins and start on when an update gives it to another depot, keeps them
 * when it leaves the network, and gives them back when it returns.
 */
@Singleton
class MachineTransfers {
  @Inject DepotRepository depots;
  @Inject IncomingMachineRepository incoming;
  @Inject RemovedMachineRepository removedMachines;
  @Inject JournalRepository journals;

  /**
   * The machines that are out of the network after an update. Those that leave with it get their
   * setups only in {@link #handOver}.
   */
  List<RemovedMachine> removedAfter(NetworkDifference update, List<RemovedMachine> earlier) {
    Set<String> present = update.after().machines().stream().map(Machine::name).collect(toSet());
    List<String> active = update.after().activeDepots();
    Set<String> absorbed = update.absorbedMachines();
    Renamer renamer = update.renamer();
    return Stream.concat(
            earlier.stream(),
            update.before().machines().stream().map(machine -> new RemovedMachine(machine, null)))
        .filter(gone -> !absorbed.contains(gone.machine().name()))
        .filter(gone -> !present.contains(renamer.machine(gone.machine().name())))
        .map(renamer::apply)
        .map(
            gone ->
                gone.keptBy(
                    active.contains(gone.machine().depot())
                        ? gone.machine().depot()
                        : active.get(0)))
        .toList();
  }

  /** The caller holds the locks of all the operation's depots, which have the new names already. */
  void handOver(
      VendingOperation operation,
      NetworkDifference update,
      List<RemovedMachine> earlier,
      LocalDate date,
      Transaction tx) {
    String name = operation.name();
    int today = operation.dayOf(date);
    Map<String, String> formerDepots = formerDepots(update);
    Map<String, RemovedMachine> away = byNewName(earlier, update);
    Map<String, IncomingMachines> leaving = new HashMap<>();
    BiFunction<String, String, Optional<MachineLayoutsAndPins>> takeFrom =
        (depot, machine) -> {
          IncomingMachines known =
              leaving.computeIfAbsent(depot, first -> asLeaving(name, depot, tx));
          incoming.remove(OperatedDepot.id(name, depot), machine, tx);
          return Optional.ofNullable(known.moved().get(machine));
        };
    Set<String> receivers = new HashSet<>();
    for (Machine machine : update.after().machines()) {
      String former = formerDepots.get(machine.name());
      if (!machine.depot().equals(former)) {
        Optional<MachineLayoutsAndPins> setup =
            former != null
                ? takeFrom.apply(former, machine.name())
                : Optional.ofNullable(away.get(machine.name()))
                    .flatMap(gone -> gone.setupOnReturn(today));
        String receiver = OperatedDepot.id(name, machine.depot());
        boolean awaitsFirstPlan =
            setup.isEmpty()
                && former != null
                && !leaving
                    .getOrDefault(former, IncomingMachines.NONE)
                    .added()
                    .contains(machine.name());
        if (!awaitsFirstPlan) {
          incoming.add(receiver, machine.name(), setup.orElse(null), tx);
        }
        receivers.add(receiver);
      }
    }
    List<RemovedMachine> removed = new ArrayList<>();
    for (RemovedMachine gone : removedAfter(update, earlier)) {
      String former = formerDepots.get(gone.machine().name());
      removed.add(
          former == null
              ? gone
              : new RemovedMachine(
                      gone.machine(),
                      takeFrom
                          .apply(former, gone.machine().name())
                          .map(setup -> setup.with(setup.start().removedOn(today)))
                          .orElse(null))
                  .keptBy(gone.machine().depot()));
      if (former != null) {
        receivers.add(OperatedDepot.id(name, gone.machine().depot()));
      }
    }
    removedMachines.replaceAll(name, removed, tx);
    // The former depots may not have booked the latest reports, so the receivers review them.
    receivers.forEach(receiver -> journals.noteChange(receiver, date, Duration.ZERO, tx));
  }

  /** By the new names of the machines that were in the network and go on. */
  private static Map<String, String> formerDepots(NetworkDifference update) {
    Renamer renamer = update.renamer();
    Set<String> absorbed = update.absorbedMachines();
    return update.before().machines().stream()
        .filter(machine -> !absorbed.contains(machine.name()))
        .collect(toMap(machine -> renamer.machine(machine.name()), Machine::depot));
  }

  private static Map<String, RemovedMachine> byNewName(
      List<RemovedMachine> removed, NetworkDifference update) {
    Set<String> absorbed = update.absorbedMachines();
    return removed.stream()
        .filter(gone -> !absorbed.contains(gone.machine().name()))
        .map(update.renamer()::apply)
        .collect(toMap(gone -> gone.machine().name(), gone -> gone));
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
