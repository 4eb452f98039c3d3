package org.vendplan.simulation.store;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vendplan.domain.event.PlanId;
import org.vendplan.domain.plan.DepotPlan;
import org.vendplan.formats.json.Json;

/** A depot's plan under one policy of a run, as JSON. */
@Entity
@Table(name = "run_plan")
@IdClass(RunPlanRow.RowKey.class)
class RunPlanRow {
  /** The primary key. */
  record RowKey(String run, String policy, String depot) {}

  @Id String run;
  @Id String policy;
  @Id String depot;
  String content;

  /** A copy of the plan's warnings, which is much quicker to read; null in older rows. */
  @Nullable String warnings;

  /** The form of {@link #warnings}. A whole plan's JSON can be read as this too. */
  record PlanWarnings(List<String> warnings) {}

  RunPlanRow() {}

  RunPlanRow(PlanId id, DepotPlan plan) {
    run = id.job();
    policy = id.policy().toString();
    depot = id.depot();
    content = Json.write(plan);
    warnings = Json.write(new PlanWarnings(plan.warnings()));
  }
}
