package org.vendplan.simulation.store;

import jakarta.persistence.Entity;
import java.util.List;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.jobs.Job;

/** A simulation job. */
@Entity(name = "run")
public class SimulationRun extends Job {
  private String spec;
  private int depots;

  SimulationRun() {}

  SimulationRun(SimulationSpec spec, int depots) {
    this.spec = Json.write(spec);
    this.depots = depots;
  }

  public SimulationSpec spec() {
    return Json.read(spec, SimulationSpec.class);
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
        ? status("planning", planned, plans(), warnings)
        : status("simulating", simulated, days(), warnings);
  }
}
