package org.vendplan.runtime.jobs;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Column;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.runtime.errors.ConflictException;

/** Long work that a user starts and then polls. It is running at first, and ends exactly once. */
@MappedSuperclass
public abstract class Job {
  @Id private String id = UUID.randomUUID().toString();

  @Enumerated(EnumType.STRING)
  private JobState state = JobState.RUNNING;

  private @Nullable String failure;

  @Column(insertable = false, updatable = false)
  private @Nullable Instant created;

  public String id() {
    return id;
  }

  public JobState state() {
    return state;
  }

  public boolean isRunning() {
    return state == JobState.RUNNING;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  /** The database sets this, so only a job that was read from it has it. */
  public Instant created() {
    return requireNonNull(created);
  }

  public JobStatus status(String stage, long done, long total, List<String> warnings) {
    return new JobStatus(id, state, stage, done, total, failure, warnings);
  }

  /** Refuses a job that has no result. The message is {@code refusal}, followed by the state. */
  public void requireDone(String refusal) {
    if (state != JobState.DONE) {
      throw new ConflictException(refusal + " " + state);
    }
  }

  void end(JobState outcome, @Nullable String reason) {
    state = outcome;
    failure = reason;
  }
}
