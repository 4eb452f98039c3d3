package org.vendplan.allocation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.Json;

/** One depot's plan for one job, as JSON. */
@Entity(name = "plan")
class PlanRow {
  @Id String id;
  String job;
  String depot;
  String content;

  PlanRow() {}

  PlanRow(PlanId id, DepotPlan plan) {
    this.id = id.key();
    job = id.job();
    depot = id.depot();
    content = Json.write(plan);
  }

  DepotPlan plan() {
    return Json.read(content, DepotPlan.class);
  }
}
