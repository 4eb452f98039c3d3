package org.vendplan.domain.event;

import org.jspecify.annotations.Nullable;

/**
 * A Kafka record that a service could not handle, kept whole in {@code value}, with the cause.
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
}
