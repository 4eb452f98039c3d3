package org.vendplan.allocation.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The plans that have been published. */
@Singleton
public class PlanStore {
  private final Cache<PlanId, DepotPlan> cache = Caffeine.newBuilder().maximumSize(200).build();

  public void add(PlanId id, DepotPlan plan, Transaction tx) {
    tx.insert(new PlanRow(id, plan));
  }

  public Optional<DepotPlan> find(PlanId id, Transaction tx) {
    return Optional.ofNullable(
        cache.get(id, key -> tx.find(PlanRow.class, id.key()).map(PlanRow::plan).orElse(null)));
  }

  /** In the order of their depots' names. */
  public List<DepotPlan> ofJob(String job, Transaction tx) {
    return tx
        .select(String.class, "select content from plan where job = $1 order by depot", job)
        .stream()
        .map(json -> Json.read(json, DepotPlan.class))
        .toList();
  }

  public long count(String job, Transaction tx) {
    return tx.select(Long.class, "select count(*) from plan where job = $1", job).get(0);
  }

  public void remove(String job, Transaction tx) {
    tx.execute("delete from plan where job = $1", job);
  }
}
