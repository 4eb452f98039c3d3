package org.vendplan.allocation.application;

import java.util.List;
import org.vendplan.domain.api.OperationChange;
import org.vendplan.runtime.database.Transaction;

/** What planners have changed in operations. */
public interface ChangeRepository {
  /** Makes planners take turns. It comes before any other lock of the operation. */
  void lock(String operation, Transaction tx);

  /** The number of the latest change, or 0. */
  int version(String operation, Transaction tx);

  /** The latest first, from below the given version. */
  List<OperationChange> latest(String operation, int before, int limit, Transaction tx);

  void add(String operation, OperationChange change, Transaction tx);
}
