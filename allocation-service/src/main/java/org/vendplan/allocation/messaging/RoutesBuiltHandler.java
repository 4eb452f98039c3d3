package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.vendplan.allocation.application.DepotScheduler;
import org.vendplan.allocation.operation.day.DayRoutingInput;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.allocation.replenishment.DueMachineSelector;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.RealDay;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.operation.CompartmentChange;
import org.vendplan.domain.operation.DepotDayRoutes;
import org.vendplan.domain.operation.KnownMachineState;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Takes a real day from its beginning to its due machines, and keeps its routes. */
@Singleton
public class RoutesBuiltHandler implements EventHandler<RoutesBuilt> {
  private final NetworkCatalog networks;
  private final Outbox outbox;
  private final DepotScheduler operator;

  RoutesBuiltHandler(NetworkCatalog networks, Outbox outbox, DepotScheduler operator) {
    this.networks = networks;
    this.outbox = outbox;
    this.operator = operator;
  }

  public static void begin(
      DispatchDay row, RealDay realDay, DayRoutingInput work, Outbox outbox, Transaction tx) {
    row.dropMadeVisits(work);
    DayRoutingInput amended =
        work.day() == row.day() ? work.withVisitsOwed(row.amendment().visit()) : work;
    row.route(realDay.edition(), amended);
    outbox.publish(new DayBegan(realDay, amended.day(), amended.standings()), tx);
  }

  @Override
  public boolean wants(String key) {
    return RealDay.isRealDayKey(key);
  }

  void list(DayBegan morning, List<KnownMachineState> standings, Transaction tx) {
    RealDay realDay = morning.realDay().orElse(null);
    if (realDay == null) {
      return;
    }
    ifCurrent(
        realDay,
        tx,
        (state, row) -> {
          Map<String, Integer> fleet = row.amendment().fleet();
          boolean reduced = morning.day() == row.day() && !fleet.isEmpty();
          DepotTerritory territory =
              reduced ? state.territory().withFleetLimits(fleet) : state.territory();
          outbox.publish(
              new MachinesDue(
                  realDay,
                  morning.day(),
                  DueMachineSelector.refills(
                      territory, state.plan(), standings, realDay.policy(), morning.day()),
                  state.plan().roundsOn(morning.day()),
                  reduced ? fleet : null),
              tx);
        });
  }

  @Override
  public void handle(RoutesBuilt built, Transaction tx) {
    RealDay realDay = built.realDay().orElse(null);
    if (realDay == null) {
      return;
    }
    ifCurrent(
        realDay,
        tx,
        (state, row) -> {
          DepotTerritory territory = networks.territory(realDay.network(), realDay.depot(), tx);
          DayRoutingInput work = row.work();
          if (built.day() < row.day()) {
            int next =
                Math.min(row.day(), territory.timeline().firstWorkingDayFrom(built.day() + 1));
            begin(row, realDay, work.after(built.dispatch(), state, next), outbox, tx);
          } else {
            Map<String, List<CompartmentChange>> moves = new TreeMap<>();
            Map<String, String> ids = new TreeMap<>();
            work.layoutChanges(built.dispatch(), state)
                .forEach(
                    (machine, proposal) -> {
                      moves.put(machine, proposal.moves());
                      ids.put(machine, proposal.id());
                    });
            row.finish(
                new DepotDayRoutes(
                    realDay.depot(),
                    territory.timeline().date(row.day()),
                    row.isIssued(),
                    row.edition(),
                    realDay.network(),
                    built.dispatch(),
                    moves,
                    row.amendment(),
                    List.copyOf(work.missed().keySet())),
                DayRouteCosts.of(row.day(), built.dispatch(), territory, ids));
            operator.nudge(tx);
          }
          tx.update(row);
        });
  }

  /** The state is read first: a newer one comes with a newer edition of the day. */
  private static void ifCurrent(
      RealDay realDay, Transaction tx, BiConsumer<DepotState, DispatchDay> work) {
    tx.find(OperatedDepot.class, OperatedDepot.id(realDay.operation(), realDay.depot()))
        .ifPresent(
            depot ->
                DispatchDay.routing(depot.id(), realDay.edition(), tx)
                    .ifPresent(row -> work.accept(depot.state().orElseThrow(), row)));
  }
}
