package org.vendplan.domain.plan;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.calendar.UsualRound;

/**
 * The plans of one depot's machines, with warnings for the planner.
 *
 * @param rounds the routes of each day of a calendar that repeats from day 1; empty without one
 */
@Schema(name = "Plan")
public record DepotPlan(
    List<MachinePlan> machines, List<String> warnings, List<List<UsualRound>> rounds) {
  public DepotPlan(List<MachinePlan> machines, List<String> warnings) {
    this(machines, warnings, List.of());
  }

  public List<UsualRound> roundsOn(int day) {
    return rounds.isEmpty() ? List.of() : rounds.get((day - 1) % rounds.size());
  }
}
