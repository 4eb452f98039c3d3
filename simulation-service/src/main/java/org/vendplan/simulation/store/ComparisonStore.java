package org.vendplan.simulation.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.application.ComparisonRepository;
import org.vendplan.simulation.application.SavedComparison;

/** The table {@code comparison}. */
@Singleton
class ComparisonStore implements ComparisonRepository {
  @Override
  public void add(SavedComparison comparison, Transaction tx) {
    tx.insert(comparison);
  }

  @Override
  public Optional<SavedComparison> find(String id, Transaction tx) {
    return tx.find(SavedComparison.class, id);
  }

  @Override
  public List<SavedComparison> newest(String operation, int limit, Transaction tx) {
    String hql =
        "select c from SavedComparison c join SimulationRun r on r.id = c.run"
            + " where c.operation = ?1 order by r.created desc limit ";
    return tx.list(SavedComparison.class, hql + limit, operation);
  }
}
