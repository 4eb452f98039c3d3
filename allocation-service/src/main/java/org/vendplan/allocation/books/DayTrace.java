package org.vendplan.allocation.books;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.vendplan.domain.ledger.Ledger;
import org.vendplan.domain.network.Territory;
import org.vendplan.domain.plan.Dispatch;
import org.vendplan.domain.plan.RouteTimes;

/**
 * What the books need of a day's issued routes.
 *
 * @param changes for each machine whose layout was to change, the proposal
 */
public record DayTrace(int day, List<Drive> drives, Map<String, String> changes) {
  /** A route's machines, and what driving it costs. */
  public record Drive(List<String> machines, Ledger cost) {}

  public static DayTrace of(
      int day, Dispatch dispatch, Territory territory, Map<String, String> changes) {
    return new DayTrace(
        day,
        dispatch.routes().stream()
            .map(route -> RouteTimes.of(route, territory))
            .map(
                times ->
                    new Drive(
                        times.visits().stream().map(RouteTimes.Timed::machine).toList(),
                        Ledger.ofDriving(
                            territory.vehicle(times.route().vehicle()), times.km(), 0)))
            .toList(),
        changes);
  }

  /**
   * A route counts as driven, with its planned km, once one of its machines was visited that day.
   */
  public Ledger driven(Predicate<String> visited) {
    return drives.stream()
        .filter(drive -> drive.machines.stream().anyMatch(visited))
        .map(Drive::cost)
        .reduce(Ledger.EMPTY, Ledger::plus);
  }
}
