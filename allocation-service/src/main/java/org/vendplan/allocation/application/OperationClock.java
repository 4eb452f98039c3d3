package org.vendplan.allocation.application;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.network.Network;

/**
 * The time of day. A file that holds an instant can stand in for the clock, to rehearse an
 * operation.
 */
@Singleton
public class OperationClock {
  private final Optional<String> file;

  OperationClock(@ConfigProperty(name = "vendplan.clock-file") Optional<String> file) {
    this.file = file;
  }

  public Instant instant() {
    try {
      return file.isPresent()
          ? Instant.parse(Files.readString(Path.of(file.get())).strip())
          : Instant.now();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the depots' time zone, or in the settings' where they differ. */
  public LocalDate today(Network network) {
    List<ZoneId> zones = network.activeDepots().stream().map(network::zoneOf).distinct().toList();
    return LocalDate.ofInstant(
        instant(),
        zones.size() == 1 ? zones.get(0) : ZoneId.of(network.settings().rhythm().timeZone()));
  }
}
