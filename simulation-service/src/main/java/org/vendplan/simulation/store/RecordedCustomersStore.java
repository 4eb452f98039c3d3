package org.vendplan.simulation.store;

import java.util.UUID;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.simulation.customers.DailyCustomers;
import org.vendplan.simulation.customers.RecordedCustomers;

/** Stored customers, for runs to replay. */
public final class RecordedCustomersStore {
  private RecordedCustomersStore() {}

  public static String add(String network, RecordedCustomers recording, Transaction tx) {
    String id = UUID.randomUUID().toString();
    tx.execute("insert into recording (id, network) values ($1, $2)", id, network);
    recording.forEach(
        (block, bytes) ->
            tx.execute(
                "insert into recorded_day (recording, depot, day, customers) values ($1, $2, $3,"
                    + " $4)",
                id,
                block.depot(),
                block.day(),
                bytes));
    return id;
  }

  public static boolean exists(String id, String network, Transaction tx) {
    return id.indexOf(0) < 0
        && !tx.select(
                String.class,
                "select id from recording where id = $1 and network = $2",
                id,
                network)
            .isEmpty();
  }

  public static DailyCustomers on(String id, String depot, int day, Transaction tx) {
    return RecordedCustomers.replay(
        tx
            .select(
                byte[].class,
                "select customers from recorded_day where recording = $1 and depot = $2 and day ="
                    + " $3",
                id,
                depot,
                day)
            .stream()
            .findFirst()
            .orElse(new byte[0]));
  }
}
