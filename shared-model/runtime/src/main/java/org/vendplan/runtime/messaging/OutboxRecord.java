package org.vendplan.runtime.messaging;

import java.util.UUID;

/** A Kafka record that has been committed, and that the broker may not have yet. */
record OutboxRecord(UUID id, String topic, String key, String value) {}
