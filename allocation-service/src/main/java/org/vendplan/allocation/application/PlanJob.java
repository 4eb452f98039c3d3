package org.vendplan.allocation.application;

import jakarta.persistence.Entity;
import java.util.List;
import org.vendplan.domain.api.JobStatus;
import org.vendplan.runtime.jobs.Job;

/** A request to plan a whole network. It is done when every depot has its plan. */
@Entity(name = "plan_job")
public class PlanJob extends Job {
  private String network;
  private int depots;

  PlanJob() {}

  public PlanJob(String network, int depots) {
    this.network = network;
    this.depots = depots;
  }

  public String network() {
    return network;
  }

  public int depots() {
    return depots;
  }

  public JobStatus status(long planned, List<String> warnings) {
    return status("planning", planned, depots, warnings);
  }
}
