package org.vendplan.allocation.application;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;

/** A request to plan a whole network. It is done when every depot has its plan. */
@Entity(name = "plan_job")
public class PlanJob {
  @Id private String id;
  private String network;
  private int depots;

  @Enumerated(EnumType.STRING)
  private JobState state;

  private @Nullable String failure;

  PlanJob() {}

  public PlanJob(String network, int depots) {
    id = UUID.randomUUID().toString();
    this.network = network;
    this.depots = depots;
    state = JobState.RUNNING;
  }

  public String id() {
    return id;
  }

  public String network() {
    return network;
  }

  public int depots() {
    return depots;
  }

  public JobState state() {
    return state;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  public void end(JobState outcome, @Nullable String cause) {
    state = outcome;
    failure = cause;
  }

  public JobStatus status(long planned, List<String> warnings) {
    return new JobStatus(id, state, "planning", planned, depots, failure, warnings);
  }
}
