package org.vendplan.runtime.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.event.DeadLetter;
import org.vendplan.runtime.errors.ConflictException;
import org.vendplan.runtime.errors.ResourceNotFoundException;
import org.vendplan.runtime.errors.TooManyJobsException;
import org.vendplan.runtime.messaging.EndedJobs;
import org.vendplan.runtime.sample.SampleJob;
import org.vendplan.runtime.sample.SampleJobLifecycle;
import org.vendplan.runtime.sample.SampleServiceTester;

@QuarkusTest
class JobLifecycleIT extends SampleServiceTester {
  @Inject SampleJobLifecycle jobs;
  @Inject EndedJobs endedJobs;

  @BeforeEach
  void deleteAllJobs() {
    execute("delete from sample_job");
  }

  private String start() {
    return database.call(jobs::admitAndStart);
  }

  private String startAndCancel() {
    String id = start();
    database.run(tx -> jobs.cancel(id, tx));
    return id;
  }

  private SampleJob get(String id) {
    return database.call(tx -> jobs.get(id, tx));
  }

  @Test
  void aNewJobIsRunningAndHasNoResult() {
    SampleJob job = get(start());

    assertThat(job.status("searching", 1, 4, List.of()))
        .isEqualTo(new JobStatus(job.id(), JobState.RUNNING, "searching", 1, 4, null, List.of()));
    assertThatThrownBy(() -> job.requireDone("no result, as the job is"))
        .isInstanceOf(ConflictException.class)
        .hasMessage("no result, as the job is running");
  }

  @Test
  void finishingSavesTheResultAndStopsTheJobsWork() {
    String id = start();
    execute("update sample_job set created = '2026-03-01 08:00Z'");

    database.run(
        tx -> {
          SampleJob job = jobs.lockIfRunning(id, tx).orElseThrow();
          job.result = "42";
          jobs.finish(job, tx);
        });

    assertThat(get(id).state()).isEqualTo(JobState.DONE);
    assertThat(get(id).result).isEqualTo("42");
    assertThat(get(id).created()).isEqualTo("2026-03-01T08:00:00Z");
    database.run(tx -> assertThat(endedJobs.contains(id, tx)).isTrue());
  }

  @Test
  void aJobEndsOnlyOnce() {
    String id = start();

    database.run(tx -> jobs.fail(id, "the first cause", tx));
    database.run(tx -> jobs.fail(id, "a later cause", tx));
    database.run(tx -> jobs.cancel(id, tx));

    assertThat(get(id).state()).isEqualTo(JobState.FAILED);
    assertThat(get(id).failure()).contains("the first cause");
    assertThat(jobs.ended).containsOnlyOnce(id);
  }

  @Test
  void anotherServicesJobIsLeftAlone() {
    database.run(tx -> jobs.fail("foreign", "a cause", tx));
    database.run(tx -> jobs.delete("foreign", tx));

    assertThat(jobs.ended).doesNotContain("foreign");
    assertThat(jobs.deleted).doesNotContain("foreign");
    assertThatThrownBy(() -> get("foreign"))
        .isInstanceOf(ResourceNotFoundException.class)
        .hasMessage("there is no sample job 'foreign'");
  }

  @Test
  void aJobCanBeDeletedOnlyAfterItHasEnded() {
    String id = start();
    assertThatThrownBy(() -> database.run(tx -> jobs.delete(id, tx)))
        .hasMessage("the job is running; cancel it first");

    database.run(tx -> jobs.cancel(id, tx));
    database.run(tx -> jobs.delete(id, tx));

    assertThat(count("sample_job")).isZero();
    assertThat(jobs.deleted).contains(id);
  }

  @Test
  void theLimitOfTwoCountsOnlyUsersJobsThatAreRunning() {
    startAndCancel();
    jobs.internal.add(start());
    start();
    start();

    assertThatThrownBy(this::start)
        .isInstanceOf(TooManyJobsException.class)
        .hasMessageStartingWith("2 jobs are running");
  }

  @Test
  void twoRequestsCannotBothTakeTheLastPlace() {
    start();

    CompletableFuture<String> rival =
        database.call(
            tx -> {
              jobs.admitAndStart(tx);
              var request = CompletableFuture.supplyAsync(this::start);
              eventually(
                  () ->
                      assertThat(count("pg_locks where locktype = 'advisory' and not granted"))
                          .isPositive());
              return request;
            });

    assertThatThrownBy(rival::join).hasCauseInstanceOf(TooManyJobsException.class);
  }

  @Test
  void onlyOldEndedJobsOfUsersExpire() {
    startAndCancel();
    String running = start();
    String internal = startAndCancel();
    jobs.internal.add(internal);
    execute("update sample_job set created = now() - interval '8 days'");
    String recent = startAndCancel();

    database.run(tx -> jobs.deleteExpired(7, tx));

    List<String> left = database.call(tx -> tx.list(String.class, "select id from SampleJob"));
    assertThat(left).containsExactlyInAnyOrder(running, internal, recent);
  }

  @Test
  void aDeadLetterFromAnotherServiceFailsItsJob() {
    String id = start();

    kafka.send(new DeadLetter(id, "routing", "due-machines", id, "no vans", "{}"));

    eventually(
        () ->
            assertThat(get(id).failure())
                .contains(
                    "the routing service could not handle a record of due-machines: no vans"));
  }
}
