package org.vendplan.runtime.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class InboxIT extends SampleServiceTester {
  @Inject Inbox inbox;

  /** Returns once the inbox would acknowledge the record. */
  private void receive(String key, String value) throws InterruptedException {
    inbox.receive(new ConsumerRecord<>("ended-runs", 0, 0, key, value));
  }

  private void receive(String run) throws InterruptedException {
    receive(run, EventEnvelope.wrap(new RunEnded(run)).get(0));
  }

  @Test
  void givesARecordFromKafkaToTheHandlerOfItsType() {
    kafka.send(new RunEnded("from-kafka"));

    awaitHandled("from-kafka");
  }

  @Test
  void aRepeatedEventTakesEffectOnce() throws Exception {
    receive("repeated");
    receive("repeated");

    assertThat(timesHandled("repeated")).isEqualTo(1);
  }

  @Test
  void skipsARecordWhoseKeyTheHandlerDoesNotWant() throws Exception {
    receive("unwanted");

    assertThat(timesHandled("unwanted")).isZero();
  }

  @Test
  void aFailingHandlerLeavesNoTraceButADeadLetter() throws Exception {
    handlers.failOn("doomed", new IllegalArgumentException("there is no such depot"));

    receive("doomed");

    DeadLetter letter = awaitDeadLetterOf("doomed");
    assertThat(letter.service()).isEqualTo("sample");
    assertThat(letter.topic()).isEqualTo("ended-runs");
    assertThat(letter.cause()).isEqualTo("there is no such depot");
    assertThat(timesHandled("doomed")).isZero();
    assertThat(count("inbox where id = 'ended-runs/doomed'")).isZero();
  }

  @Test
  void anUnreadableRecordBecomesADeadLetterWithoutAJob() throws Exception {
    receive("key", "{unreadable");

    DeadLetter letter = awaitDeadLetterOf("{unreadable");
    assertThat(letter.cause()).contains("unreadable JSON");
    assertThat(letter.failedJob()).isNull();
  }

  @Test
  void triesARecordAgainAfterADatabaseOutage() throws Exception {
    handlers.on(
        "outage",
        tx -> {
          handlers.on("outage", recovered -> {});
          throw new DatabaseUnavailableException(new IOException("connection reset"));
        });

    receive("outage");

    assertThat(timesHandled("outage")).isEqualTo(1);
  }

  @Test
  void anEarlyEventWaitsInTheBacklogUntilWhatItNeedsHasArrived() throws Exception {
    handlers.failOn("early", new EarlyEventException("its network"));

    receive("early");
    eventually(
        () ->
            assertThat(count("backlog where value like '%\"early\"%' and attempts > 1"))
                .isEqualTo(1));
    handlers.on("early", tx -> {});

    awaitHandled("early");
    assertThat(count("backlog where value like '%\"early\"%'")).isZero();
  }
}
