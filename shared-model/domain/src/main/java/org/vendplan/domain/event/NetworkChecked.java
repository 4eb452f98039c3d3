package org.vendplan.domain.event;

import org.vendplan.domain.network.Network;

/** A network was checked and accepted. Its id is the digest of its JSON. */
public record NetworkChecked(String id, Network network) implements Event {
  @Override
  public String key() {
    return id;
  }
}
