package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.allocation.operation.identity.NetworkDifference;
import org.vendplan.allocation.operation.identity.Renamer;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.network.NetworkCatalog;

/** Carries an update's renames into all that an operation's depots have stored. */
@Singleton
class StoredRenames {
  /** Today's routes can be planned again, which looks at those of the day before. */
  private static final int ISSUED_DAYS_IN_USE = 2;

  @Inject NetworkCatalog networks;
  @Inject NetworkService networkService;
  @Inject DepotRepository depots;
  @Inject DayRepository days;
  @Inject IncomingMachineRepository incoming;
  @Inject LedgerBookingService ledger;
  @Inject PlanJobLifecycle jobs;

  /** The caller holds the locks of all the operation's depots. */
  void apply(VendingOperation operation, NetworkDifference update, Transaction tx) {
    Renamer ofPlans = update.renamerOfPlans();
    Set<String> absorbed = update.absorbedMachines();
    if (ofPlans.isEmpty() && absorbed.isEmpty()) {
      return;
    }
    Renamer ofMachinesThatGoOn = update.renamer();
    Renamer ofCosts = update.renamerOfCosts();
    Map<String, String> copies = new HashMap<>();
    UnaryOperator<String> renamedNetwork =
        id ->
            copies.computeIfAbsent(
                id, first -> networkService.add(ofPlans.apply(networks.get(id, tx)), tx));
    for (String id : depots.allIds(operation.name(), tx)) {
      OperatedDepot depot = depots.lock(id, tx);
      // A plan that is under way has the old names, and the update calls for a new one anyway.
      depot.pendingPlan().ifPresent(pending -> jobs.cancel(pending.plan().job(), tx));
      depot.stopAwaitingPlan();
      depot
          .state()
          .ifPresent(
              state ->
                  depot.setState(
                      state.renamed(ofPlans, renamedNetwork), ofPlans.apply(depot.overview())));
      ledger.rewrite(depot, operation, absorbed, ofMachinesThatGoOn, tx);
      depots.save(depot, tx);
      renameArrivals(id, ofMachinesThatGoOn, tx);
      int issuedDays = 0;
      for (DispatchDay day : days.lockAll(id, tx)) {
        day.renameInCosts(ofCosts);
        if (issuedDays < ISSUED_DAYS_IN_USE) {
          day.renameInRoutes(ofPlans, renamedNetwork);
        }
        issuedDays += day.isIssued() ? 1 : 0;
        days.save(day, tx);
      }
    }
  }

  private void renameArrivals(String depotId, Renamer renamer, Transaction tx) {
    IncomingMachines arriving = renamer.apply(incoming.at(depotId, tx));
    incoming.clear(depotId, tx);
    arriving.added().forEach(machine -> incoming.add(depotId, machine, null, tx));
    arriving.moved().forEach((machine, setup) -> incoming.add(depotId, machine, setup, tx));
  }
}
