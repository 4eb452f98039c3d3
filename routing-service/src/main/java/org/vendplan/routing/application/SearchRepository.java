package org.vendplan.routing.application;

import java.util.Optional;
import org.vendplan.domain.benchmark.VrpInstance;
import org.vendplan.runtime.database.Transaction;

/** Keeps each search job's instance and progress. */
public interface SearchRepository {
  void add(String job, VrpInstance instance, Transaction tx);

  Optional<VrpInstance> findInstance(String job, Transaction tx);

  void deleteInstance(String job, Transaction tx);

  int percentDone(String job, Transaction tx);

  void savePercentDone(String job, int percent, Transaction tx);
}
