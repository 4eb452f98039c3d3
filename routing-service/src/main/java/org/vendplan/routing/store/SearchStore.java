package org.vendplan.routing.store;

import jakarta.inject.Singleton;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.Optional;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.formats.json.Json;
import org.vendplan.routing.application.SearchRepository;
import org.vendplan.runtime.database.Transaction;

/** Search jobs' instances and progress in PostgreSQL. */
@Singleton
class SearchStore implements SearchRepository {
  @Entity(name = "search_instance")
  static class InstanceRow {
    @Id String job = "";
    String content = "";
  }

  @Entity(name = "search_progress")
  static class ProgressRow {
    @Id String job = "";
    int percent;
  }

  @Override
  public void add(String job, VrpInstance instance, Transaction tx) {
    var instanceRow = new InstanceRow();
    instanceRow.job = job;
    instanceRow.content = Json.write(instance);
    tx.insert(instanceRow);
    var progressRow = new ProgressRow();
    progressRow.job = job;
    tx.insert(progressRow);
  }

  @Override
  public Optional<VrpInstance> findInstance(String job, Transaction tx) {
    return tx.find(InstanceRow.class, job).map(row -> Json.read(row.content, VrpInstance.class));
  }

  @Override
  public void deleteInstance(String job, Transaction tx) {
    tx.mutate("delete from search_instance where job = ?1", job);
  }

  @Override
  public int percentDone(String job, Transaction tx) {
    return tx.find(ProgressRow.class, job).map(row -> row.percent).orElse(0);
  }

  @Override
  public void savePercentDone(String job, int percent, Transaction tx) {
    tx.mutate("update search_progress p set p.percent = ?2 where p.job = ?1", job, percent);
  }
}
