package org.vendplan.runtime.network;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Recent;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EarlyEventException;
import org.vendplan.runtime.messaging.EventHandler;

/**
 * Stores networks, and keeps the latest few ready for use. They never change, so neither do these.
 */
@Singleton
public class NetworkCatalog implements EventHandler<NetworkChecked> {
  private final Recent<String, Kept> recent = new Recent<>(6);

  private record Kept(Network network, Map<String, DepotTerritory> territories) {}

  @Override
  public Class<NetworkChecked> type() {
    return NetworkChecked.class;
  }

  @Override
  public void handle(NetworkChecked event, Transaction tx) {
    tx.execute(
        "insert into network (id, content) values ($1, $2) on conflict do nothing",
        event.id(),
        Json.write(event.network()));
  }

  public Optional<Network> find(String id, Transaction tx) {
    return load(id, tx).map(Kept::network);
  }

  /** For handlers: their event waits if it overtook its network. */
  public DepotTerritory territory(String id, String depot, Transaction tx) {
    Kept found = load(id, tx).orElseThrow(() -> new EarlyEventException("network " + id));
    return found
        .territories()
        .computeIfAbsent(depot, name -> new DepotTerritory(found.network(), name));
  }

  private Optional<Kept> load(String id, Transaction tx) {
    if (id.indexOf(0) >= 0) {
      return Optional.empty();
    }
    return recent.get(
        id,
        () ->
            tx.select(String.class, "select content from network where id = $1", id).stream()
                .findFirst()
                .map(json -> new Kept(Json.read(json, Network.class), new ConcurrentHashMap<>())));
  }
}
