package org.vendplan.allocation.store;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vendplan.allocation.operation.depot.DepotState;
import org.vendplan.allocation.operation.depot.IncomingMachines;
import org.vendplan.allocation.operation.depot.MachineSetup;
import org.vendplan.allocation.operation.depot.OperatedDepot;
import org.vendplan.domain.network.Machine;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** Keeps a machine's layout, pins and start while it is on its way from one depot to another. */
public final class MachineTransferStore {
  private static final String NEW_MACHINE = "";

  private MachineTransferStore() {}

  /** For an update of the network. The caller holds the locks of all its depots. */
  public static void note(
      String operation, Network before, Network after, LocalDate today, Transaction tx) {
    Map<String, String> depots =
        before.machines().stream().collect(Collectors.toMap(Machine::name, Machine::depot));
    Map<String, Map<String, MachineSetup>> files = new HashMap<>();
    Set<String> receivers = new HashSet<>();
    for (Machine machine : after.machines()) {
      String former = depots.get(machine.name());
      if (machine.depot().equals(former)) {
        continue;
      }
      Optional<String> file = Optional.of(NEW_MACHINE);
      if (former != null) {
        String from = OperatedDepot.id(operation, former);
        Optional<MachineSetup> held =
            Optional.ofNullable(
                files.computeIfAbsent(from, id -> filesAt(id, tx)).get(machine.name()));
        file =
            withdraw(from, machine.name(), tx)
                .or(() -> held.map(own -> Json.write(own.leaving(former))));
      }
      String to = OperatedDepot.id(operation, machine.depot());
      receivers.add(to);
      file.ifPresent(
          json ->
              tx.execute(
                  "insert into arrival values ($1, $2, $3) on conflict (depot, machine) do update"
                      + " set file = excluded.file",
                  to,
                  machine.name(),
                  json));
    }
    // The former depot may not have booked the latest reports.
    receivers.forEach(depot -> JournalStore.announce(depot, today, 0, tx));
  }

  public static IncomingMachines at(OperatedDepot depot, Transaction tx) {
    IncomingMachines arrivals = new IncomingMachines(new HashMap<>(), new HashSet<>());
    for (Transaction.SqlRow row :
        tx.rows("select machine, file from arrival where depot = $1", depot.id())) {
      if (row.text(1).equals(NEW_MACHINE)) {
        arrivals.added().add(row.text(0));
      } else {
        arrivals.moved().put(row.text(0), Json.read(row.text(1), MachineSetup.class));
      }
    }
    return arrivals;
  }

  /** Once the depot has a plan for the latest network. */
  public static void clear(OperatedDepot depot, Transaction tx) {
    tx.execute("delete from arrival where depot = $1", depot.id());
  }

  /** A machine may move on before it has arrived. */
  private static Optional<String> withdraw(String depot, String machine, Transaction tx) {
    List<String> files =
        tx.select(
            String.class,
            "with taken as (delete from arrival where depot = $1 and machine = $2 returning file)"
                + " select file from taken",
            depot,
            machine);
    return files.stream().findFirst();
  }

  private static Map<String, MachineSetup> filesAt(String depot, Transaction tx) {
    return tx.find(OperatedDepot.class, depot)
        .flatMap(OperatedDepot::state)
        .map(DepotState::machines)
        .orElse(Map.of());
  }
}
