package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.DepotPlanState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.OperationSnapshot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.network.NetworkCatalog;

/** Gives an operation as it stands as a network, to compare policies on or to export. */
@Singleton
public class OperationAsNetworkService {
  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject NetworkService networkService;
  @Inject OperationRepository operations;
  @Inject DepotRepository depots;
  @Inject OperationClock clock;

  /** Returns the network's id: the stated one's, if the operation is stopped or not yet planned. */
  public String publish(String name) {
    return database.call(
        tx -> {
          VendingOperation operation = operations.get(name, tx);
          return snapshot(operation, tx)
              .filter(any -> operation.isRunning())
              .map(network -> networkService.add(network, tx))
              .orElse(operation.network());
        });
  }

  /** With its layouts, its pins and its latest demand. */
  public Network current(String name) {
    return database
        .call(tx -> snapshot(operations.get(name, tx), tx))
        .orElseThrow(
            () ->
                new ConflictException(
                    "'" + name + "' has no plan for its network yet; try again when it has"));
  }

  private Optional<Network> snapshot(VendingOperation operation, Transaction tx) {
    Network stated = networks.get(operation.network(), tx);
    LocalDate start = Collections.max(List.of(clock.today(stated), operation.from()));
    var snapshot = new OperationSnapshot(stated, start);
    for (String name : stated.activeDepots()) {
      Optional<OperatedDepot> depot = depots.find(OperatedDepot.id(operation.name(), name), tx);
      DepotPlanState state = depot.flatMap(OperatedDepot::state).orElse(null);
      if (state == null || !state.statedNetwork().equals(operation.network())) {
        return Optional.empty();
      }
      snapshot.addDepot(state, depot.orElseThrow().overview().machines());
    }
    return Optional.of(snapshot.network());
  }
}
