package org.vendplan.allocation.store;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;
import org.vendplan.allocation.application.IncomingMachineRepository;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.MachineLayoutsAndPins;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The table arrival. Its column file holds a machine's setup, and is empty for a new machine. */
@Singleton
class IncomingMachineStore implements IncomingMachineRepository {
  @Override
  public IncomingMachines at(String depotId, Transaction tx) {
    var incoming = new IncomingMachines(new HashMap<>(), new HashSet<>());
    for (var row : tx.rows("select machine, file from arrival where depot = $1", depotId)) {
      if (row.text(1).isEmpty()) {
        incoming.added().add(row.text(0));
      } else {
        incoming.moved().put(row.text(0), Json.read(row.text(1), MachineLayoutsAndPins.class));
      }
    }
    return incoming;
  }

  @Override
  public void add(
      String depotId, String machine, @Nullable MachineLayoutsAndPins setup, Transaction tx) {
    String sql =
        "insert into arrival values ($1, $2, $3) on conflict (depot, machine) do update set file ="
            + " excluded.file";
    tx.execute(sql, depotId, machine, setup == null ? "" : Json.write(setup));
  }

  @Override
  public void remove(String depotId, String machine, Transaction tx) {
    tx.execute("delete from arrival where depot = $1 and machine = $2", depotId, machine);
  }

  @Override
  public void clear(String depotId, Transaction tx) {
    tx.execute("delete from arrival where depot = $1", depotId);
  }
}
