package org.vendplan.allocation.application;

import java.util.List;
import java.util.Optional;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;

/** The published plans, one for each job, policy and depot. */
public interface PublishedPlanRepository {
  void add(PlanId id, DepotPlan plan, Transaction tx);

  Optional<DepotPlan> find(PlanId id, Transaction tx);

  /** In the order of their depots' names. */
  List<DepotPlan> ofJob(String job, Transaction tx);

  long count(String job, Transaction tx);

  void deleteOfJob(String job, Transaction tx);
}
