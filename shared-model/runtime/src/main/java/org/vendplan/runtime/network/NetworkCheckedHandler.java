package org.vendplan.runtime.network;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.EventHandler;

/** Copies each published network into this service's database. */
@Singleton
class NetworkCheckedHandler implements EventHandler<NetworkChecked> {
  @Inject NetworkCatalog networks;

  @Override
  public void handle(NetworkChecked event, Transaction tx) {
    networks.add(event, tx);
  }
}
