package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.vendplan.domain.event.NetworkChecked;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.json.ContentDigest;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.database.Database;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.network.NetworkCatalog;

/** Stores checked networks, and tells the other services of them. */
@Singleton
public class NetworkService {
  @Inject Database database;
  @Inject NetworkCatalog networks;
  @Inject Outbox outbox;

  /** Returns its id, which is the digest of its content. */
  public String add(Network network) {
    return database.call(tx -> add(network, tx));
  }

  String add(Network network, Transaction tx) {
    var event = new NetworkChecked(ContentDigest.of(Json.write(network)), network);
    networks.add(event, tx);
    outbox.publish(event, tx);
    return event.id();
  }
}
