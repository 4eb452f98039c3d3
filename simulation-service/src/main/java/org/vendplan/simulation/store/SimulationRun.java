package org.vendplan.simulation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.api.JobState;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.formats.json.Json;

/** A simulation job. */
@Entity(name = "run")
public class SimulationRun {
  @Id private String id;
  private String spec;
  private int depots;

  @Enumerated(EnumType.STRING)
  private JobState state;

  private @Nullable String failure;

  SimulationRun() {}

  SimulationRun(SimulationSpec spec, int depots) {
    id = UUID.randomUUID().toString();
    this.spec = Json.write(spec);
    this.depots = depots;
    state = JobState.RUNNING;
  }

  public String id() {
    return id;
  }

  public SimulationSpec spec() {
    return Json.read(spec, SimulationSpec.class);
  }

  public JobState state() {
    return state;
  }

  public boolean isRunning() {
    return state == JobState.RUNNING;
  }

  void end(JobState outcome, @Nullable String cause) {
    state = outcome;
    failure = cause;
  }

  long plans() {
    return (long) depots * spec().policies().size();
  }

  /** Of all trials together. */
  long days() {
    return plans() * spec().replications() * spec().days();
  }

  JobStatus status(long planned, long simulated, List<String> warnings) {
    return planned < plans()
        ? new JobStatus(id, state, "planning", planned, plans(), failure, warnings)
        : new JobStatus(id, state, "simulating", simulated, days(), failure, warnings);
  }
}
