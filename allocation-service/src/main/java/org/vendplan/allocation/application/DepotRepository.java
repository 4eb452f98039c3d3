package org.vendplan.allocation.application;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.operation.depot.DepotOverview;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.allocation.operation.depot.VendingOperation;
import org.vendplan.runtime.database.Transaction;

/** The stored depots of operations. An active one is in its operation's present network. */
public interface DepotRepository {
  Optional<OperatedDepot> find(String id, Transaction tx);

  OperatedDepot lock(String id, Transaction tx);

  void save(OperatedDepot depot, Transaction tx);

  /** In the order of their names. */
  List<String> activeIds(String operation, Transaction tx);

  /**
   * Locks and wakes all its depots. Those that are not named keep their books, but get no routes.
   */
  void setActive(String operation, List<String> depots, Transaction tx);

  /** Active or not, in the order of their names. */
  List<String> allIds(String operation, Transaction tx);

  /** Locks a depot that has a step to take, and that no other worker holds. */
  Optional<OperatedDepot> claimDue(Instant now, Transaction tx);

  /** Keeps a depot from being due for a while. */
  void pause(String id, Duration duration, Transaction tx);

  /** The ids of the plan jobs that depots are waiting for. */
  List<String> awaitedPlanJobs(Transaction tx);

  /** Of the active depots that have a plan, in the order of their names. */
  List<DepotOverview> overviews(String operation, Transaction tx);

  /** The first active depot's failure, with the depot's name. */
  Optional<String> firstFailure(String operation, Transaction tx);

  /** The time by which reports are stamped, and with which {@link #isBusy} compares. */
  Instant databaseTime(Transaction tx);

  /**
   * Whether a depot still has to work in a plan, an issued day or a report from before {@code
   * asOf}. Delayed reports, which programs may send without pause, count only on request.
   */
  boolean isBusy(
      VendingOperation operation, Instant asOf, boolean withDelayedReports, Transaction tx);
}
