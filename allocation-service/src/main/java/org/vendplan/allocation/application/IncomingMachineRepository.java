package org.vendplan.allocation.application;

import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.runtime.database.Transaction;

/** The machines that an update has given to a depot, until the depot has a plan with them. */
public interface IncomingMachineRepository {
  IncomingMachines at(String depotId, Transaction tx);

  /** The setup is null for a machine that is new to the operation. */
  void add(String depotId, String machine, @Nullable MachineLayoutsAndPins setup, Transaction tx);

  void remove(String depotId, String machine, Transaction tx);

  void clear(String depotId, Transaction tx);
}
