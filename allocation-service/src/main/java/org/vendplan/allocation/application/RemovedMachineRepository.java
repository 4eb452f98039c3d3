package org.vendplan.allocation.application;

import java.util.Collection;
import java.util.List;
import org.vendplan.allocation.operation.depot.RemovedMachine;
import org.vendplan.runtime.database.Transaction;

/** The machines that updates have left out of operations. */
public interface RemovedMachineRepository {
  List<RemovedMachine> of(String operation, Transaction tx);

  void replaceAll(String operation, Collection<RemovedMachine> machines, Transaction tx);
}
