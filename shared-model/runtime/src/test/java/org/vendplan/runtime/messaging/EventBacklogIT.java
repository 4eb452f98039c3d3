package org.vendplan.runtime.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.event.Event;
import org.vendplan.domain.event.RunEnded;
import org.vendplan.domain.event.SearchRequested;
import org.vendplan.formats.json.EventEnvelope;
import org.vendplan.runtime.sample.SampleServiceTester;
import org.vendplan.runtime.store.BacklogEntry;

@QuarkusTest
class EventBacklogIT extends SampleServiceTester {
  @Inject EventBacklog backlog;
  @Inject EndedJobs endedJobs;

  private void add(Event event) {
    database.run(tx -> backlog.add(event, EventEnvelope.wrap(event).get(0), tx));
  }

  private void awaitNoEntryFor(String job) {
    eventually(() -> assertThat(count("backlog where job = $1", job)).isZero());
  }

  @Test
  void aSlowEventHoldsUpNeitherQuickEventsNorOtherSlowOnes() {
    var started = new CompletableFuture<Boolean>();
    var mayFinish = new CompletableFuture<Boolean>();
    handlers.on(
        "long-search",
        tx -> {
          started.complete(true);
          mayFinish.join();
        });
    try {
      kafka.send(new SearchRequested("long-search"));
      eventually(() -> assertThat(started).isDone());

      add(new RunEnded("quick-beside"));
      add(new SearchRequested("slow-beside"));

      awaitHandled("quick-beside");
      awaitHandled("slow-beside");
      assertThat(count("backlog where job = 'long-search' and slow")).isEqualTo(1);
    } finally {
      mayFinish.complete(true);
    }
    awaitHandled("long-search");
  }

  @Test
  void aSlowEventThatArrivesTwiceTakesEffectOnce() {
    add(new SearchRequested("twice"));
    add(new SearchRequested("twice"));

    awaitNoEntryFor("twice");
    assertThat(timesHandled("twice")).isEqualTo(1);
  }

  @Test
  void dropsTheEventOfAJobThatHasEnded() {
    database.run(tx -> endedJobs.add("over", tx));

    add(new SearchRequested("over"));

    awaitNoEntryFor("over");
    assertThat(timesHandled("over")).isZero();
  }

  @Test
  void aCheckpointStopsTheWorkOnceItsJobEndsWithoutADeadLetter() {
    var started = new CompletableFuture<Boolean>();
    handlers.on(
        "cancelled",
        tx -> {
          Runnable checkpoint = endedJobs.checkpoint("cancelled");
          started.complete(true);
          while (true) {
            checkpoint.run();
            LockSupport.parkNanos(10_000_000);
          }
        });
    add(new SearchRequested("cancelled"));
    eventually(() -> assertThat(started).isDone());

    database.run(tx -> endedJobs.add("cancelled", tx));

    awaitNoEntryFor("cancelled");
    eventually(() -> assertThat(count("outbox where topic = 'dead-letters'")).isZero());
    assertThat(deadLettersOf("cancelled")).isEmpty();
    assertThat(timesHandled("cancelled")).isZero();
  }

  @Test
  void aFailureBecomesADeadLetterThatNamesTheJob() {
    handlers.failOn("broken", new IllegalStateException("no routes"));

    add(new SearchRequested("broken"));

    assertThat(awaitDeadLetterOf("broken").failedJob()).isEqualTo("broken");
    assertThat(count("backlog where job = 'broken'")).isZero();
  }

  @Test
  void aStrayEventBecomesADeadLetterThatNamesNoJob() {
    handlers.failOn("stray", new ImpossibleEventException("not waiting for day 3"));

    add(new SearchRequested("stray"));

    assertThat(awaitDeadLetterOf("stray").failedJob()).isNull();
  }

  @Test
  void givesUpOnAnEarlyEventAfterItsLastAttempt() {
    handlers.failOn("orphan", new EarlyEventException("network 7"));
    var event = new SearchRequested("orphan");
    var entry = new BacklogEntry(event, EventEnvelope.wrap(event).get(0), true);
    entry.attempts = 125;

    database.run(tx -> tx.insert(entry));

    assertThat(awaitDeadLetterOf("orphan").cause()).isEqualTo("network 7 has not arrived");
  }
}
