package org.vendplan.allocation.messaging;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.vendplan.allocation.books.DayTrace;
import org.vendplan.allocation.daily.Morning;
import org.vendplan.allocation.operation.DayWork;
import org.vendplan.allocation.operation.DepotState;
import org.vendplan.allocation.store.DayRow;
import org.vendplan.allocation.store.DepotRow;
import org.vendplan.domain.event.DayBegan;
import org.vendplan.domain.event.MachinesDue;
import org.vendplan.domain.event.RoutesBuilt;
import org.vendplan.domain.event.Trial;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.operation.DepotDay;
import org.vendplan.domain.operation.Move;
import org.vendplan.domain.plan.Standing;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Handler;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.Networks;

/** Takes a real day from its beginning to its due machines, and keeps its routes. */
@Singleton
class RealDays implements Handler<RoutesBuilt> {
  private final Networks networks;
  private final Outbox outbox;
  private final Operator operator;

  RealDays(Networks networks, Outbox outbox, Operator operator) {
    this.networks = networks;
    this.outbox = outbox;
    this.operator = operator;
  }

  static void begin(DayRow row, Trial trial, DayWork work, Outbox outbox, Transaction tx) {
    row.dropMadeVisits(work);
    DayWork amended = work.day() == row.day() ? work.owing(row.amendment().visit()) : work;
    row.route(trial.replication(), amended);
    outbox.publish(
        new DayBegan(trial, amended.day(), List.of(), Map.of(), amended.standings()), tx);
  }

  @Override
  public Class<RoutesBuilt> type() {
    return RoutesBuilt.class;
  }

  @Override
  public boolean wants(String key) {
    return Trial.operationOf(key).isPresent();
  }

  void list(DayBegan morning, List<Standing> standings, Transaction tx) {
    Trial trial = morning.trial();
    ifCurrent(
        trial,
        tx,
        (state, row) -> {
          Map<String, Integer> fleet = row.amendment().fleet();
          boolean reduced = morning.day() == row.day() && !fleet.isEmpty();
          Territory territory = reduced ? state.territory().withFleet(fleet) : state.territory();
          outbox.publish(
              new MachinesDue(
                  trial,
                  morning.day(),
                  Morning.refills(
                      territory, state.plan(), standings, trial.policy(), morning.day()),
                  state.plan().roundsOn(morning.day()),
                  reduced ? fleet : null),
              tx);
        });
  }

  @Override
  public void handle(RoutesBuilt built, Transaction tx) {
    Trial trial = built.trial();
    ifCurrent(
        trial,
        tx,
        (state, row) -> {
          Territory territory = networks.territory(trial.network(), trial.depot(), tx);
          DayWork work = row.work();
          if (built.day() < row.day()) {
            int next = Math.min(row.day(), territory.timeline().workingDayFrom(built.day() + 1));
            begin(row, trial, work.after(built.dispatch(), state, next), outbox, tx);
          } else {
            Map<String, List<Move>> moves = new TreeMap<>();
            Map<String, String> ids = new TreeMap<>();
            work.changes(built.dispatch(), state)
                .forEach(
                    (machine, proposal) -> {
                      moves.put(machine, proposal.moves());
                      ids.put(machine, proposal.id());
                    });
            row.finish(
                new DepotDay(
                    trial.depot(),
                    territory.timeline().date(row.day()),
                    row.isIssued(),
                    row.edition(),
                    trial.network(),
                    built.dispatch(),
                    moves,
                    row.amendment(),
                    List.copyOf(work.missed().keySet())),
                DayTrace.of(row.day(), built.dispatch(), territory, ids));
            operator.nudge(tx);
          }
          tx.update(row);
        });
  }

  /** The state is read first: a newer one comes with a newer edition of the day. */
  private static void ifCurrent(Trial trial, Transaction tx, BiConsumer<DepotState, DayRow> work) {
    Trial.operationOf(trial.run())
        .flatMap(operation -> tx.find(DepotRow.class, DepotRow.id(operation, trial.depot())))
        .ifPresent(
            depot ->
                DayRow.routing(depot.id(), trial.replication(), tx)
                    .ifPresent(row -> work.accept(depot.state().orElseThrow(), row)));
  }
}
