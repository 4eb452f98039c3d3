package org.vendplan.runtime.store;

import java.util.Optional;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Transaction;

/** The networks, as JSON under their ids. */
public final class NetworkStore {
  private NetworkStore() {}

  public static void addIfAbsent(String id, Network network, Transaction tx) {
    String sql = "insert into network (id, content) values ($1, $2) on conflict do nothing";
    tx.execute(sql, id, Json.write(network));
  }

  public static Optional<Network> find(String id, Transaction tx) {
    // PostgreSQL refuses text that has a NUL character.
    if (id.indexOf(0) >= 0) {
      return Optional.empty();
    }
    return tx.selectFirst(String.class, "select content from network where id = $1", id)
        .map(json -> Json.read(json, Network.class));
  }
}
