package org.vendplan.allocation.application;

import jakarta.persistence.Entity;
import org.vendplan.runtime.jobs.Job;

/** A request to plan a network. It is done when every depot has its plan. */
@Entity(name = "plan_job")
class PlanJob extends Job {
  String network;
  int depots;

  PlanJob() {}

  PlanJob(String network, int depots) {
    this.network = network;
    this.depots = depots;
  }
}
