package org.vendplan.domain.plan;

import java.util.List;

/** The plans of one depot's machines, with what a planner should know about them. */
public record Plan(List<MachinePlan> machines, List<String> warnings) {}
