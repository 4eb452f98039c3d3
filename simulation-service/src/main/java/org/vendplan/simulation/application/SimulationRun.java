package org.vendplan.simulation.application;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.domain.api.SimulationSpec;
import org.vendplan.formats.json.Json;
import org.vendplan.runtime.jobs.Job;

/** A job that plans and simulates every depot of a network under some policies. */
@Entity
@Table(name = "run")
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

  long plansNeeded() {
    return (long) depots * spec().policies().size();
  }

  /** The days of all its trials together. */
  long daysNeeded() {
    return plansNeeded() * spec().replications() * spec().days();
  }

  JobStatus status(long plansDone, long daysDone, List<String> warnings) {
    return plansDone < plansNeeded()
        ? status("planning", plansDone, plansNeeded(), warnings)
        : status("simulating", daysDone, daysNeeded(), warnings);
  }
}
