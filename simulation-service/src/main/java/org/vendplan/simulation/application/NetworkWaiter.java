package org.vendplan.simulation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.network.NetworkCatalog;

/** Waits a few seconds for a request's network, which may still be on its way through Kafka. */
@Singleton
public class NetworkWaiter {
  private static final int RETRIES = 60;
  private static final long PAUSE_NANOS = 50_000_000;

  @Inject Database database;
  @Inject NetworkCatalog networks;

  public Network await(String id) {
    for (int retry = 0; retry < RETRIES; retry++) {
      Optional<Network> network = database.call(tx -> networks.find(id, tx));
      if (network.isPresent()) {
        return network.get();
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return database.call(tx -> networks.get(id, tx));
  }
}
