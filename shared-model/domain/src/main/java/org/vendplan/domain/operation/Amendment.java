package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;

/**
 * A planner's changes to one depot's day.
 *
 * @param fleet the most vans of each kind that is short
 * @param visit machines that must be visited
 */
public record Amendment(Map<String, Integer> fleet, List<String> visit) {
  public static final Amendment NONE = new Amendment(Map.of(), List.of());
}
