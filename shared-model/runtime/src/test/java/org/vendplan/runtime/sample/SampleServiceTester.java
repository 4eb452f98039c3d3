package org.vendplan.runtime.sample;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.runtime.database.Database;

/** The base of tests that run inside the sample service, on real Kafka and PostgreSQL. */
@QuarkusTestResource(SampleServers.class)
public abstract class SampleServiceTester {
  @Inject protected Database database;
  @Inject protected KafkaPeer kafka;
  @Inject protected ScriptedHandlers handlers;

  protected static void eventually(ThrowingRunnable assertion) {
    Awaitility.await().atMost(Duration.ofMinutes(1)).pollInSameThread().untilAsserted(assertion);
  }

  /** Counts the rows of {@code "table where condition"}. */
  protected long count(String rows, Object... parameters) {
    return database
        .call(tx -> tx.select(Long.class, "select count(*) from " + rows, parameters))
        .get(0);
  }

  protected void execute(String sql, Object... parameters) {
    database.run(tx -> tx.execute(sql, parameters));
  }

  /** How often the handling of the event with this key has been committed. */
  protected int timesHandled(String key) {
    return database.call(tx -> tx.find(SampleRow.class, key)).map(row -> row.units).orElse(0);
  }

  protected void awaitHandled(String key) {
    eventually(() -> assertThat(timesHandled(key)).isPositive());
  }

  protected List<DeadLetter> deadLettersOf(String key) {
    return kafka.events(DeadLetter.class).stream()
        .filter(letter -> letter.value().contains(key))
        .toList();
  }

  protected DeadLetter awaitDeadLetterOf(String key) {
    eventually(() -> assertThat(deadLettersOf(key)).isNotEmpty());
    return deadLettersOf(key).get(0);
  }
}
