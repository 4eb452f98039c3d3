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
  private static final String WITH_RUNS =
      "from SavedComparison c join fetch c.usualRun r left join fetch c.changedRun ";

  @Override
  public void add(SavedComparison comparison, Transaction tx) {
    tx.insert(comparison);
  }

  @Override
  public Optional<SavedComparison> find(String id, Transaction tx) {
    return tx.first(SavedComparison.class, WITH_RUNS + "where c.run = ?1", id);
  }

  @Override
  public List<SavedComparison> newest(String operation, int limit, Transaction tx) {
    String hql = WITH_RUNS + "where c.operation = ?1 order by r.created desc limit " + limit;
    return tx.list(SavedComparison.class, hql, operation);
  }
}
