package org.vendplan.runtime.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.event.JobsHeld;
import org.vendplan.runtime.database.DatabaseUnavailableException;
import org.vendplan.runtime.database.Transaction;
import org.vendplan.runtime.messaging.Outbox;
import org.vendplan.runtime.sample.SampleJob;
import org.vendplan.runtime.sample.SampleJobLifecycle;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class StalledJobWatchdogIT extends SampleServiceTester {
  @Inject SampleJobLifecycle jobs;
  @Inject Outbox outbox;
  @Inject Scheduler scheduler;

  private final StalledJobWatchdog watchdog = new StalledJobWatchdog();
  private String job;

  @BeforeEach
  void startAJob() {
    watchdog.database = database;
    watchdog.jobs = jobs;
    watchdog.outbox = outbox;
    watchdog.stallAfter = Duration.ofMinutes(15);
    execute("delete from sample_job");
    job = database.call(jobs::admitAndStart);
  }

  private void check(int times) {
    IntStream.range(0, times).forEach(unused -> watchdog.check());
  }

  private void letMinutesPass(int minutes) {
    execute("update job_sign set seen = seen - $1::integer * interval '1 minute'", minutes);
  }

  private SampleJob job() {
    return database.call(tx -> jobs.get(job, tx));
  }

  @Test
  void failsAJobThatHasNotAdvancedForFifteenMinutes() {
    check(10);
    letMinutesPass(14);
    check(1);
    assertThat(job().isRunning()).isTrue();

    letMinutesPass(2);
    check(1);

    assertThat(job().failure().orElseThrow()).startsWith("nothing has happened for 900 seconds");
  }

  @Test
  void sparesAJobThatHasAdvanced() {
    check(10);
    letMinutesPass(16);

    jobs.stepsDone.put(job, 1L);
    check(1);

    assertThat(job().isRunning()).isTrue();
  }

  @Test
  void sparesAJobForWhichAnotherServiceHoldsWork() {
    check(10);
    letMinutesPass(16);

    database.run(tx -> watchdog.handle(new JobsHeld("notice", List.of(job)), tx));
    check(1);

    assertThat(job().isRunning()).isTrue();
  }

  @Test
  void announcesTheJobsInItsOwnBacklog() {
    execute(
        "insert into backlog (id, topic, value, slow, attempts, job, due) values"
            + " (gen_random_uuid(), 'search-requests', '', true, 0, $1, now() + interval '1 day')",
        job);

    check(1);

    eventually(
        () -> assertThat(kafka.events(JobsHeld.class)).anyMatch(held -> held.jobs().contains(job)));
  }

  @Test
  void afterAnOutageItWaitsForTenChecksBeforeFailingAJob() {
    check(10);
    letMinutesPass(16);
    watchdog.jobs =
        new SampleJobLifecycle() {
          @Override
          protected long progress(String id, Transaction tx) {
            throw new DatabaseUnavailableException(new IOException("connection reset"));
          }
        };
    check(1);
    watchdog.jobs = jobs;

    check(9);
    assertThat(job().isRunning()).isTrue();
    check(1);
    assertThat(job().state()).isEqualTo(JobState.FAILED);
  }

  @Test
  void isScheduledWhenTheServiceStarts() {
    assertThat(scheduler.getScheduledJob("stalled-job-watchdog")).isNotNull();
  }
}
