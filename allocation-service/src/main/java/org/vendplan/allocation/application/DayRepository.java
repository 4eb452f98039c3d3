package org.vendplan.allocation.application;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vendplan.allocation.operation.day.DispatchDay;
import org.vendplan.allocation.operation.depot.DepotClock;
import org.vendplan.allocation.operation.journal.RecordValidator;
import org.vendplan.allocation.operation.ledger.DayRouteCosts;
import org.vendplan.domain.event.RealDay;
import org.vendplan.runtime.database.Transaction;

/** The stored days of depots. A day is locked before it is changed. */
public interface DayRepository {
  Optional<DispatchDay> find(String depotId, int day, Transaction tx);

  /** A day that is not stored yet becomes a wanted preview. */
  DispatchDay lockOrCreate(String depotId, int day, Transaction tx);

  /** The days that are not done: issued ones first, then by date. */
  List<DispatchDay> lockUnfinished(String depotId, Transaction tx);

  List<DispatchDay> lockPreviews(String depotId, Transaction tx);

  /** The previews that are done, and not yet marked as stale. */
  List<DispatchDay> lockFreshPreviews(String depotId, Transaction tx);

  List<DispatchDay> lockDueForRetry(String depotId, Transaction tx);

  /** The day that is being routed in this edition; empty if a later edition has replaced it. */
  Optional<DispatchDay> lockRouting(RealDay edition, Transaction tx);

  List<DispatchDay> lockRouting(RealDay.RoutingJob job, Transaction tx);

  void save(DispatchDay day, Transaction tx);

  void deletePreviewsBefore(String depotId, int day, Transaction tx);

  /** The last day that was issued, or 0. */
  int lastIssued(String depotId, Transaction tx);

  /** The last day before this one whose routes went out to the drivers. */
  Optional<DispatchDay> lastDispatchedBefore(String depotId, int day, Transaction tx);

  /** Of the issued days from this one on, by date. */
  List<DayRouteCosts> routeCosts(String depotId, int fromDay, Transaction tx);

  /** Of the days whose records are still read. */
  default List<DayRouteCosts> recentRouteCosts(String depotId, DepotClock clock, Transaction tx) {
    return routeCosts(depotId, clock.today() - RecordValidator.HISTORY_DAYS, tx);
  }

  /** All of a depot's days, the latest first. */
  List<DispatchDay> lockAll(String depotId, Transaction tx);

  /** For each job that is routing days, a number that changes whenever it starts one. */
  Map<String, Long> routingProgress(Transaction tx);

  /** Makes one transition on each of these locked days. */
  default void change(List<DispatchDay> days, Consumer<DispatchDay> transition, Transaction tx) {
    for (DispatchDay day : days) {
      transition.accept(day);
      save(day, tx);
    }
  }
}
