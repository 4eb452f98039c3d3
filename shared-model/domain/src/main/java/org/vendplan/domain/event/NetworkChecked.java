package org.vendplan.domain.event;

import java.util.Optional;
import org.vendplan.domain.network.Network;

/** A network was accepted. Its id is a hash of its content. */
public record NetworkChecked(String id, Network network) implements Event {
  @Override
  public String key() {
    return id;
  }

  @Override
  public Optional<String> job() {
    return Optional.empty();
  }
}
