package org.vendplan.domain.operation;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.vendplan.domain.network.MachineName;

/**
 * A planner's changes to one depot's day.
 *
 * @param fleet the vans available, for each type that has fewer than usual
 * @param visit machines that must be visited
 */
@Schema(name = "Amendment")
public record DayAmendment(Map<String, Integer> fleet, List<@MachineName String> visit) {
  public static final DayAmendment NONE = new DayAmendment(Map.of(), List.of());
}
