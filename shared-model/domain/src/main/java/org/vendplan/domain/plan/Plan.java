package org.vendplan.domain.plan;

import java.util.List;

/**
 * The plans of one depot's machines, with what a planner should know about them.
 *
 * @param rounds the routes of each day of a calendar that repeats from day 1; empty without one
 */
public record Plan(List<MachinePlan> machines, List<String> warnings, List<List<Round>> rounds) {
  public Plan(List<MachinePlan> machines, List<String> warnings) {
    this(machines, warnings, List.of());
  }

  public List<Round> roundsOn(int day) {
    return rounds.isEmpty() ? List.of() : rounds.get((day - 1) % rounds.size());
  }
}
