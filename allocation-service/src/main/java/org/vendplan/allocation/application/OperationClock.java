package org.vendplan.allocation.application;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.vendplan.domain.network.Network;
import org.vendplan.formats.value.BadValueException;

/** The present time. A file that holds an instant can stand in for it, to rehearse an operation. */
@Singleton
class OperationClock {
  @ConfigProperty(name = "vendplan.clock-file")
  @Inject
  Optional<String> clockFile;

  Instant now() {
    try {
      return clockFile.isPresent()
          ? Instant.parse(Files.readString(Path.of(clockFile.get())).strip())
          : Instant.now();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In the depots' time zone, or in the settings' where the depots' differ. */
  LocalDate today(Network network) {
    List<ZoneId> zones = network.activeDepots().stream().map(network::zoneOf).distinct().toList();
    ZoneId zone =
        zones.size() == 1 ? zones.get(0) : ZoneId.of(network.settings().rhythm().timeZone());
    return LocalDate.ofInstant(now(), zone);
  }

  /** Reads a date as a request names it: in ISO form, or as today or tomorrow. */
  static LocalDate parseDate(String text, LocalDate today) {
    try {
      return switch (text) {
        case "today" -> today;
        case "tomorrow" -> today.plusDays(1);
        default -> LocalDate.parse(text);
      };
    } catch (DateTimeException e) {
      throw new BadValueException(text, "is not a date such as 2026-01-05, today or tomorrow");
    }
  }
}
