package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.allocation.application.PublishedPlanRepository;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.runtime.database.Transaction;

/** The table plan. A plan never changes, and a simulation reads it every day, so it is cached. */
@Singleton
class PublishedPlanStore implements PublishedPlanRepository {
  private final Cache<PlanId, DepotPlan> cache = Caffeine.newBuilder().maximumSize(200).build();

  @Override
  public void add(PlanId id, DepotPlan plan, Transaction tx) {
    tx.insert(new PlanRow(id, plan));
  }

  @Override
  public Optional<DepotPlan> find(PlanId id, Transaction tx) {
    return Optional.ofNullable(
        cache.get(id, absent -> tx.find(PlanRow.class, id.key()).map(PlanRow::plan).orElse(null)));
  }

  @Override
  public List<DepotPlan> ofJob(String job, Transaction tx) {
    String hql = "from plan p where p.job = ?1 order by p.depot";
    return tx.list(PlanRow.class, hql, job).stream().map(PlanRow::plan).toList();
  }

  @Override
  public long count(String job, Transaction tx) {
    return tx.first(Long.class, "select count(*) from plan where job = ?1", job).orElseThrow();
  }

  @Override
  public void deleteOfJob(String job, Transaction tx) {
    tx.mutate("delete from plan where job = ?1", job);
  }
}
