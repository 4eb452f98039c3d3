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

  /** A job that cannot go on, and what to tell its user. */
  public record Failure(String job, String reason) {}

  public Optional<Failure> failure() {
    return Optional.ofNullable(failedJob)
        .map(
            job ->
                new Failure(
                    job,
                    "the "
                        + service
                        + " service could not handle a record of "
                        + topic
                        + ": "
                        + cause));
  }
}
