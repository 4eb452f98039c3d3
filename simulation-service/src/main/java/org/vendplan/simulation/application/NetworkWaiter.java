package org.vendplan.simulation.application;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.vendplan.domain.network.Network;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.network.NetworkCatalog;

/** Finds a network for a request, which may be quicker than the network's own way through Kafka. */
@Singleton
public class NetworkWaiter {
  private static final int LOOKS = 60;

  private final Database database;
  private final NetworkCatalog networks;

  NetworkWaiter(Database database, NetworkCatalog networks) {
    this.database = database;
    this.networks = networks;
  }

  public Network await(String id) {
    for (int look = 0; look < LOOKS; look++) {
      Optional<Network> network = database.call(tx -> networks.find(id, tx));
      if (network.isPresent()) {
        return network.get();
      }
      LockSupport.parkNanos(50_000_000);
    }
    throw new ResourceNotFoundException("there is no network '" + id + "'");
  }
}
