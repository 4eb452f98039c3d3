package org.vendplan.domain.event;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not handle, kept whole with the cause.
 *
 * @param failedJob the job that the record belonged to, where that could be read
 */
public record DeadLetter(
    String id, String service, String topic, @Nullable String failedJob, String cause, String value)
    implements Event {
  @Override
  public String key() {
    return id;
  }

  @Override
  public Optional<String> job() {
    return Optional.empty();
  }
}
