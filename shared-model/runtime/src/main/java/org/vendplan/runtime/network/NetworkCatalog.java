package org.vendplan.runtime.network;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.DepotTerritory;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.messaging.EarlyEventException;
import org.vendplan.runtime.store.NetworkStore;

/**
 * Stores the networks that are published, and caches those in use, since a network never changes.
 */
@Singleton
public class NetworkCatalog {
  private final Cache<String, CachedNetwork> cache = Caffeine.newBuilder().maximumSize(6).build();

  private record CachedNetwork(Network network, Map<String, DepotTerritory> territories) {}

  public void add(NetworkChecked checked, Transaction tx) {
    NetworkStore.addIfAbsent(checked.id(), checked.network(), tx);
  }

  public Optional<Network> find(String id, Transaction tx) {
    return Optional.ofNullable(cache.get(id, key -> load(id, tx))).map(CachedNetwork::network);
  }

  public Network get(String id, Transaction tx) {
    return find(id, tx)
        .orElseThrow(() -> new ResourceNotFoundException("there is no network '" + id + "'"));
  }

  /** For event handlers: an event that overtook its network is tried again later. */
  public DepotTerritory territory(String id, String depot, Transaction tx) {
    CachedNetwork cached = cache.get(id, key -> load(id, tx));
    if (cached == null) {
      throw new EarlyEventException("network " + id);
    }
    return cached.territories.computeIfAbsent(
        depot, name -> new DepotTerritory(cached.network, name));
  }

  private static @Nullable CachedNetwork load(String id, Transaction tx) {
    Network network = NetworkStore.find(id, tx).orElse(null);
    return network == null ? null : new CachedNetwork(network, new ConcurrentHashMap<>());
  }
}
