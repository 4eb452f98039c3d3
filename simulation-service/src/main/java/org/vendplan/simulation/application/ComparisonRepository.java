package org.vendplan.simulation.application;

import java.util.List;
import java.util.Optional;
import org.vendplan.runtime.database.Transaction;

/** Keeps the comparisons that were begun in the console. Each is deleted with its first run. */
public interface ComparisonRepository {
  void add(SavedComparison comparison, Transaction tx);

  Optional<SavedComparison> find(String id, Transaction tx);

  List<SavedComparison> newest(String operation, int limit, Transaction tx);
}
