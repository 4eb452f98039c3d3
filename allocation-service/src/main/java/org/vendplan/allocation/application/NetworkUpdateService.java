package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.allocation.operation.journal.Journal;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.domain.network.PinnedChoices;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.network.NetworkCatalog;

/** Gives a running operation a new network, and takes its journal, books and machines along. */
@Singleton
class NetworkUpdateService {
  @Inject NetworkCatalog networks;
  @Inject DepotRepository depots;
  @Inject RemovedMachineRepository removedMachines;
  @Inject IncomingMachineRepository incoming;
  @Inject JournalRepository journals;
  @Inject JournalService journalService;
  @Inject StoredRenames renames;
  @Inject MachineTransfers transfers;

  /** What the network would change. Refuses one that the books cannot follow. */
  NetworkDifference compare(VendingOperation operation, Network network, Transaction tx) {
    Network before = networks.get(operation.network(), tx);
    Set<String> removed =
        removedMachines.of(operation.name(), tx).stream()
            .map(gone -> gone.machine().name())
            .collect(Collectors.toSet());
    var update = new NetworkDifference(operation.identitiesWith(before), before, removed, network);
    update.checkCurrency();
    return update;
  }

  /** The caller holds the operation's lock. */
  void apply(
      VendingOperation before,
      VendingOperation after,
      NetworkDifference update,
      LocalDate today,
      Transaction tx) {
    String name = after.name();
    List<RemovedMachine> removed = removedMachines.of(name, tx);
    Network network = update.after();
    // The journal can take long, so it comes before the depots' locks, which hold up mornings.
    var validator =
        new RecordValidator(
            network,
            after.from(),
            after.identitiesWith(network),
            transfers.removedAfter(update, removed).stream().map(RemovedMachine::machine).toList());
    var journal = new Journal(journals.storage(name, tx), validator);
    journal.follow(update, journalService.validator(before, tx));

    depots.setActive(name, network.activeDepots(), tx);
    renames.apply(after, update, tx);
    transfers.handOver(after, update, removed, today, tx);
    applyStatedPins(name, update, removed, tx);

    Map<String, LocalDate> changedSince = new HashMap<>(journal.changedSince());
    update
        .absorbedMachines()
        .forEach(
            old -> changedSince.put(update.renamedMachines().getOrDefault(old, old), after.from()));
    if (!Objects.equals(update.before().selections(), network.selections())) {
      network.machines().forEach(machine -> changedSince.put(machine.name(), after.from()));
    }
    journalService.notifyDepots(name, changedSince, validator, Duration.ZERO, tx);
  }

  /** A machine's pins in the files replace the planner's only when they change. */
  private void applyStatedPins(
      String operation, NetworkDifference update, List<RemovedMachine> removed, Transaction tx) {
    Map<String, PinnedChoices> stated = new HashMap<>();
    Stream.concat(
            removed.stream().map(RemovedMachine::machine), update.before().machines().stream())
        .filter(machine -> machine.pins() != null)
        .map(update.renamer()::apply)
        .forEach(machine -> stated.put(machine.name(), machine.pinsOrNone()));
    Map<String, Map<String, PinnedChoices>> changedByDepot = new TreeMap<>();
    for (Machine machine : update.after().machines()) {
      if (!machine.pinsOrNone().equals(stated.getOrDefault(machine.name(), PinnedChoices.NONE))) {
        changedByDepot
            .computeIfAbsent(OperatedDepot.id(operation, machine.depot()), first -> new HashMap<>())
            .put(machine.name(), machine.pinsOrNone());
      }
    }
    changedByDepot.forEach(
        (id, pins) -> {
          OperatedDepot depot = depots.lock(id, tx);
          depot
              .state()
              .ifPresent(state -> depot.setState(state.withStatedPins(pins), depot.overview()));
          depots.save(depot, tx);
          incoming
              .at(id, tx)
              .moved()
              .forEach(
                  (machine, setup) ->
                      Optional.ofNullable(pins.get(machine))
                          .ifPresent(its -> incoming.add(id, machine, setup.withPins(its), tx)));
        });
  }
}
